import type { Switching } from '../../domain/facts/contracts/cut-off.ts';
import { monthOf } from '../../domain/values/time/days.ts';
import { pointOutagesChanged } from '../../events/outages.ts';
import { isSame } from '../platform/hash.ts';
import type { Scope } from '../platform/scope.ts';
import { noOutages, pointOutages } from './items.ts';

/** A cut under a contract is an outage that counts towards no limit. It only keeps billing from estimating use. */
export function noteSwitching({ table }: Scope, eic: string, switching: Switching) {
  return table.amend(pointOutages.key(eic), (before = noOutages(eic)) => {
    const { switchings = [] } = before;
    if (switchings.some((known) => isSame(known, switching))) return undefined;
    return {
      data: { ...before, switchings: [...switchings, switching] },
      events: [pointOutagesChanged.of({ eic, fromMonth: monthOf(switching.day) })],
    };
  });
}
