import * as z from 'zod';
import type { Contract, Ending } from '../../../../domain/facts/contracts/contract.ts';
import {
  checkRunning,
  ended,
  findTerm,
  withdrawalDeadline,
} from '../../../../domain/facts/contracts/ending.ts';
import { Conflict } from '../../../../domain/values/errors.ts';
import { day } from '../../../../domain/values/fields.ts';
import { dayText } from '../../../../domain/values/format.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { earlier } from '../../../../domain/values/time/days.ts';
import type { NewEvent } from '../../../../events/event.ts';
import type { NoticeValues } from '../../../../events/notices.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import type { PointRecord } from '../../items.ts';
import { findCustomer } from '../../reads.ts';
import { contractNotice, contractNoticeId } from '../notices.ts';
import { saveContracts } from '../save.ts';
import { amend, contractInPath, givenOn, receivedOn } from './amend.ts';

export const endView = z.object({
  lastDay: day.optional().describe('Absent if the contract ended before it began'),
});

type Request = Pick<Ending, 'reason'> & { givenOn?: Day };

/** Ends a contract, and tells the customer: of the breach too, where that is why. */
export async function saveEnding(
  scope: Scope,
  stored: Stored<Contract>,
  ending: Ending & { lastDay: Day },
  { alertsAt, breach }: { alertsAt?: (point: PointRecord) => NewEvent[]; breach?: NoticeValues } = {},
) {
  const settled = earlier(ending.lastDay, stored.data.lastDay);
  const [kind, values] =
    ending.reason === 'withdrawal'
      ? ['contract-withdrawn', { day: dayText(ending.givenOn) }]
      : [breach ? 'contract-terminated' : 'contract-ending', { ...breach, lastDay: dayText(settled) }];
  const noticeId = breach && contractNoticeId(scope, { contract: stored.data, stored }, kind, values);
  const contract = ended(stored.data, { ...ending, noticeId });
  const { givenOn: toldOn, lastDay: told } = stored.data.ending ?? {};
  const isKnown = kind === 'contract-ending' && toldOn === scope.today && told === settled;
  await saveContracts(scope, [{ stored, contract, fromDay: settled }], (point) => [
    ...(isKnown || ending.reason === 'no-heir'
      ? []
      : [contractNotice(scope, { contract, point, stored }, kind, values)]),
    ...(alertsAt?.(point) ?? []),
  ]);
  return { lastDay: contract.ending?.lastDay };
}

function end(
  scope: Scope,
  id: string,
  request: Request,
  lastDayOf: (contract: Contract, received: Day) => Day | Promise<Day>,
) {
  const received = receivedOn(request, scope.today);
  return amend(scope, id, async (stored) =>
    saveEnding(scope, stored, {
      reason: request.reason,
      givenOn: received,
      lastDay: await lastDayOf(stored.data, received),
    }),
  );
}

const common = { callers: STAFF, params: contractInPath } as const;

export const endingRoutes = [
  route({
    ...common,
    method: 'POST',
    path: '/contracts/{id}/non-renewal',
    summary: 'End a fixed term with the first term for which this notice is in time',
    body: z.strictObject({ givenOn }),
    response: endView,
    handle: (scope, { params, body }) =>
      end(scope, params.id, { ...body, reason: 'non-renewal' }, (contract, received) => {
        checkRunning(contract, received);
        const term = findTerm(contract, scope.pack, ({ noticeBy }) => received <= noticeBy);
        if (!term) throw new Conflict(say('contract.noFixedTerm', { id: contract.id }));
        return term.lastDay;
      }),
  }),
  route({
    ...common,
    method: 'POST',
    path: '/contracts/{id}/withdrawal',
    summary: 'Withdraw from a distance contract. The days that it has already run are paid for.',
    body: z.strictObject({ givenOn }),
    response: endView,
    handle: (scope, { params, body }) =>
      end(scope, params.id, { ...body, reason: 'withdrawal' }, async (contract, received) => {
        checkRunning(contract, received);
        const deadline = withdrawalDeadline(
          contract,
          (await findCustomer(scope, contract.customerId))!,
          scope.pack,
        );
        if (!deadline) throw new Conflict(say('withdrawal.notAllowed'));
        if (received > deadline) throw new Conflict(say('withdrawal.tooLate', { deadline }));
        return received;
      }),
  }),
];
