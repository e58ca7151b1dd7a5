import * as z from 'zod';
import { cutGround, isSettled } from '../../../domain/accounts/debt/case.ts';
import type { Standing } from '../../../domain/accounts/debt/connection.ts';
import { connectionView, cutUnder, sellerHolding } from '../../../domain/accounts/debt/connection.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import { contractOn } from '../../../domain/facts/contracts/tenure.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { saying } from '../../../events/notices.ts';
import { contractsOf, findPoint, requirePoint } from '../../contracts/queries.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { standingAt } from './case.ts';
import { connections, findConnection } from './connection.ts';
import { keepAlert } from './kept-alerts.ts';

export const standingRoute = route({
  method: 'GET',
  path: '/metering-points/{eic}/connection',
  summary: 'Whether a point is cut off or limited, since when, and for whom',
  callers: STAFF,
  params: z.object({ eic }),
  response: connectionView,
  async handle(scope, { params }) {
    const [point, connection] = [
      await requirePoint(scope, params.eic),
      await findConnection(scope, params.eic),
    ];
    const contract = contractOn(point.contracts, scope.today);
    const keptCutFor = contract && sellerHolding(connection, point, contract, scope.today);
    return { ...(await standingAt(scope, point, connection)), keptCutFor };
  },
});

const isLive = (contract: Contract, today: Day) => !isVoid(contract) && (contract.lastDay ?? today) >= today;

export const ownCutView = z.object({
  contractId: z.string(),
  meteringPointEic: z.string(),
  state: z.enum(['cut', 'limited']),
  since: day.optional().describe("Absent, like the ground, if it was made in an earlier customer's time"),
  ground: z
    .enum([...cutGround.options, 'seller-debt', 'customer-request', 'settled'])
    .optional()
    .describe('`settled`: the debt is paid or the breach mended, and the reconnection is to come'),
});

function groundFor(contractId: string, { own, seller }: Standing): z.infer<typeof ownCutView>['ground'] {
  const ours = own?.id === contractId ? own : undefined;
  const sellers = seller?.contractId === contractId ? seller : undefined;
  if (ours && !isSettled(ours) && (ours.status === 'cut' || !sellers)) return ours.ground;
  if (sellers) return sellers.ground === 'debt' ? 'seller-debt' : 'customer-request';
  return ours && 'settled';
}

/** A customer's points that are cut off or limited. Nothing in it tells of another customer. */
export async function cutsOf(scope: Scope, customerId: string): Promise<z.infer<typeof ownCutView>[]> {
  const live = (await contractsOf(scope, customerId)).filter((one) => isLive(one, scope.today));
  const switched = await scope.table.findMany(connections, [
    ...new Set(live.map((one) => one.meteringPointEic)),
  ]);
  const cuts = [];
  for (const { id: contractId, meteringPointEic } of live.filter((one) =>
    switched.has(one.meteringPointEic),
  )) {
    const point = await requirePoint(scope, meteringPointEic);
    const standing = await standingAt(scope, point, switched.get(meteringPointEic));
    const [{ state, since }, ground] = [standing, groundFor(contractId, standing)];
    if (state !== 'connected')
      cuts.push({ contractId, meteringPointEic, state, since: ground && since, ground });
  }
  return cuts;
}

/** A point that passes to a new contract while it is cut off is an alert, until it is reconnected. */
export async function watchNewcomers(scope: Scope, eics: string[]): Promise<void> {
  for (const [code, connection] of await scope.table.findMany(connections, eics)) {
    const point = (await findPoint(scope, code))!;
    const standing = await standingAt(scope, point, connection);
    const { state, since } = standing;
    const before = point.contracts.find(({ id }) => id === cutUnder(standing));
    const next =
      since &&
      point.contracts.find((one) => isLive(one, scope.today) && one.firstDay > (before?.firstDay ?? ''));
    const alert = next
      ? {
          id: `cut-taken-over-${next.id}-${next.firstDay}`,
          kind: 'cut-taken-over',
          path: `/customers/${next.customerId}`,
          ...saying(say('alert.cutPointTakenOver', { eic: code, state, since, firstDay: next.firstDay })),
        }
      : undefined;
    await keepAlert(scope, `point-${code}`, alert);
  }
}
