import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import type { OpenPeriod } from '../../values/time/periods.ts';
import { covers } from '../../values/time/periods.ts';
import type { Seller } from './parties.ts';

type History = Seller['history'];

const factsText = (facts: History[number]) => JSON.stringify({ ...facts, validFrom: undefined });

/** From a day on, a seller pays joint invoices on the days of these agreements and no others. Its other facts stay. */
export function withAgreements(history: History, from: Day, agreements: readonly OpenPeriod[]): History {
  const turns = new Set([
    from,
    ...history.slice(1).map(({ validFrom }) => validFrom!),
    ...agreements.flatMap(({ firstDay, lastDay }) => (lastDay ? [firstDay, addDays(lastDay, 1)] : firstDay)),
  ]);
  const dated = [...turns].toSorted().map((validFrom) => {
    const facts = factOn(history, validFrom);
    const jointInvoice =
      validFrom < from ? facts.jointInvoice : agreements.some((days) => covers(days, validFrom));
    return { ...facts, jointInvoice, validFrom };
  });
  return [{ ...history[0]!, validFrom: undefined }, ...dated].filter(
    (facts, index, all) => index === 0 || factsText(facts) !== factsText(all[index - 1]!),
  );
}
