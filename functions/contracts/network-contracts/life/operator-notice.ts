import type { Contract } from '../../../../domain/facts/contracts/contract.ts';
import { lastDayAfterOperatorNotice, resumed } from '../../../../domain/facts/contracts/ending.ts';
import { commodityOf } from '../../../../domain/facts/contracts/metering-point.ts';
import { dayText } from '../../../../domain/values/format.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { addDays, daysBetween, earlier } from '../../../../domain/values/time/days.ts';
import { noticeSent } from '../../../../events/delivery.ts';
import type { Scope } from '../../../platform/scope.ts';
import { on } from '../../../platform/worker.ts';
import { findCustomer, findPoint, pointsOf } from '../../reads.ts';
import { contractNotice } from '../notices.ts';
import { saveContracts } from '../save.ts';
import { amend } from './amend.ts';

export async function lastDayByLaw(
  scope: Scope,
  contract: Contract,
  sending: { sentOn: Day; receivedOn: Day; from: Day },
): Promise<Day> {
  const customer = (await findCustomer(scope, contract.customerId))!;
  const commodity = commodityOf((await findPoint(scope, contract.meteringPointEic))!);
  return lastDayAfterOperatorNotice({ contract, customer, commodity }, sending, scope.pack);
}

/** The day before the next customer's contract, or an end that the contract has in any case. */
async function latestEnd(scope: Scope, contract: Contract): Promise<Day | undefined> {
  const { contracts } = (await findPoint(scope, contract.meteringPointEic))!;
  return contracts
    .filter(({ firstDay }) => firstDay > contract.firstDay)
    .reduce((end, { firstDay }) => earlier(addDays(firstDay, -1), end), resumed(contract).lastDay);
}

/** Among all at the customer's points, as an heir may have taken it over. */
async function waitingFor(scope: Scope, customerId: string, noticeId: string): Promise<Contract | undefined> {
  const points = await pointsOf(scope, customerId);
  return points.flatMap(({ contracts }) => contracts).find(({ ending }) => ending?.noticeId === noticeId);
}

/** The period counts from when the notice went out, so one that went out late puts off the end and the time to mend. */
export const countEndFromSending = on(noticeSent, async (scope, { id, kind, customerId, ...sending }) => {
  const waiting = kind === 'contract-terminated' && (await waitingFor(scope, customerId, id));
  if (!waiting) return;
  await amend(scope, waiting.id, async (stored) => {
    const { ending, lastDay: settled } = stored.data;
    // An earlier day that a clerk has set meanwhile stands.
    if (ending?.noticeId !== id || !settled || settled !== ending.lastDay) return;
    const allowed = await lastDayByLaw(scope, stored.data, { ...sending, from: settled });
    const lastDay = earlier(allowed, await latestEnd(scope, stored.data));
    const mendBy = addDays(ending.mendBy ?? settled, daysBetween(settled, lastDay));
    const contract = { ...stored.data, lastDay, ending: { ...ending, lastDay, mendBy, noticeId: undefined } };
    const values = { lastDay: dayText(lastDay), mendBy: dayText(mendBy) };
    await saveContracts(scope, [{ stored, contract, fromDay: settled }], (point) =>
      lastDay === settled ? [] : [contractNotice(scope, { contract, point }, 'termination-put-off', values)],
    );
  });
});
