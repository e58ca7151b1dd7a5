import type { Pack } from '../../terms/pack/pack.ts';
import type { PriceList } from '../../terms/pack/prices.ts';
import { termsOn } from '../../terms/rates.ts';

/**
 * The pack in force, as if a draft's list had always held. Each old list keeps its day and its packages' ids, so that
 * contracts still find theirs, and takes the prices that their users would move to. Taxes and terms stay as they were.
 */
export function withListBackdated(inForce: Pack, draft: Pack, list: PriceList): Pack {
  const priceLists = inForce.priceLists.map(({ from, packages, retires, generalService }) => {
    const moves = draft.priceLists.filter((one) => from <= one.from && one.from <= list.from);
    const repriced = Object.entries(packages).map(([id, prices]) => {
      const successor = moves.reduce((held, one) => one.retires?.[held] ?? held, id);
      return [id, list.packages[successor] ?? prices] as const;
    });
    // A published price of general service is final, margin and all.
    return { ...list, from, retires, generalService, packages: Object.fromEntries(repriced) };
  });
  const [first, ...editions] = inForce.terms;
  const conditionalFee = first.conditionalFee ?? termsOn(draft, list.from).conditionalFee;
  return {
    ...inForce,
    priceLists,
    terms: [{ ...first, conditionalFee }, ...editions],
    // Copies, as a scheme's cached masks belong to its own pack's holidays.
    zones: structuredClone({ ...inForce.zones, ...draft.zones }),
    zoneNames: { ...inForce.zoneNames, ...draft.zoneNames },
  };
}
