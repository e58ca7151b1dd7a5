import type { Contract } from '../../../domain/contracts/contract.ts';
import { lastDayAfterOperatorNotice, resumed } from '../../../domain/contracts/ending.ts';
import type { Day } from '../../../domain/time/days.ts';
import { addDays, earlier } from '../../../domain/time/days.ts';
import { dayText } from '../../../domain/wording/format.ts';
import { noticeSent } from '../../../events/delivery.ts';
import type { Scope } from '../../platform/scope.ts';
import { on } from '../../platform/worker.ts';
import { contractNotice } from '../notices.ts';
import { contractsOf, findCustomer, findPoint } from '../queries.ts';
import { saveContracts } from '../save-contract.ts';
import { amend } from './amend.ts';

export async function lastDayByLaw(
  scope: Scope,
  contract: Contract,
  sending: { sentOn: Day; receivedOn: Day; from?: Day },
): Promise<Day> {
  const customer = (await findCustomer(scope, contract.customerId))!;
  const { commodity } = (await findPoint(scope, contract.meteringPointEic))!.history[0]!;
  return lastDayAfterOperatorNotice({ contract, customer, commodity }, sending, scope.pack);
}

/** The day before the next customer's contract, or an end that the contract has in any case. */
async function latestEnd(scope: Scope, contract: Contract): Promise<Day | undefined> {
  const { contracts } = (await findPoint(scope, contract.meteringPointEic))!;
  return contracts
    .filter(({ firstDay }) => firstDay > contract.firstDay)
    .reduce((end, { firstDay }) => earlier(addDays(firstDay, -1), end), resumed(contract).lastDay);
}

/** The period counts from when the notice went out, so one that went out late puts the end off. */
export const countEndFromSending = on(noticeSent, async (scope, { id, kind, customerId, ...sending }) => {
  if (kind !== 'contract-terminated') return;
  const waiting = (await contractsOf(scope, customerId)).find(({ ending }) => ending?.noticeId === id);
  if (!waiting) return;
  await amend(scope, waiting.id, async (stored) => {
    const { ending } = stored.data;
    if (ending?.noticeId !== id || !ending.lastDay) return;
    const allowed = await lastDayByLaw(scope, stored.data, { ...sending, from: ending.lastDay });
    const lastDay = earlier(allowed, await latestEnd(scope, stored.data));
    const contract = { ...stored.data, lastDay, ending: { ...ending, lastDay, noticeId: undefined } };
    const values = { lastDay: dayText(lastDay) };
    await saveContracts(scope, [{ stored, contract, fromDay: ending.lastDay }], (point) =>
      lastDay === ending.lastDay
        ? []
        : [contractNotice(scope, { contract, point }, 'contract-ending', values)],
    );
  });
});
