import type { Switching } from '../../domain/facts/contracts/cut-off.ts';
import { monthOf } from '../../domain/values/time/days.ts';
import { pointOutagesChanged } from '../../events/outages.ts';
import { isSame } from '../platform/hash.ts';
import type { Scope } from '../platform/scope.ts';
import { replace } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { noOutages, pointOutages } from './items.ts';

/** A cut under a contract is an outage that counts towards no limit. It only keeps billing from estimating use. */
export function noteSwitching({ table }: Scope, eic: string, switching: Switching): Promise<void> {
  return retryOnConflict(async () => {
    const stored = await table.get(pointOutages.key(eic));
    const before = stored?.data ?? noOutages(eic);
    const { switchings = [] } = before;
    if (switchings.some((known) => isSame(known, switching))) return;
    await table.commit(
      [replace(pointOutages.key(eic), stored, { ...before, switchings: [...switchings, switching] })],
      [pointOutagesChanged.of({ eic, fromMonth: monthOf(switching.day) })],
    );
  });
}
