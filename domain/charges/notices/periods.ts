import type { Pack } from '../../terms/pack/pack.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonthsToDay, later } from '../../values/time/days.ts';

type NoticePeriod = NonNullable<NonNullable<Pack['noticePeriods']>['electricity']>;
export type Subject = 'prices' | 'terms';

/** Customers are told this much sooner than they must be, which leaves time for retries and rest days. */
const MARGIN_DAYS = 15;
/** For a pack that names no periods. */
const USUAL_CUSTOMER_DAYS = 30;

export const periodsOf = (pack: Pack, commodities = pack.commodities): NoticePeriod[] =>
  commodities.flatMap((commodity) => pack.noticePeriods?.[commodity] ?? []);

/** The first day on which what was published on a day may take effect. */
export function earliestAfter(publishedOn: Day, subject: Subject, period: NoticePeriod): Day {
  if (subject === 'terms') return addDays(publishedOn, period.termsDays);
  return later(
    addMonthsToDay(publishedOn, period.pricesMonths ?? 0),
    addDays(publishedOn, period.pricesDays ?? 0),
  );
}

/** A price list or an edition of the terms that has yet to take effect. */
export interface Coming {
  subject: Subject;
  from: Day;
  tellFrom: Day;
  tellBy: Day;
}

export function comingChanges(pack: Pack, today: Day): Coming[] {
  const days = periodsOf(pack).map(({ customerDays }) => customerDays);
  const customerDays = days.length > 0 ? Math.max(...days) : USUAL_CUSTOMER_DAYS;
  // The first of each is what the customers signed, and no change.
  const entries = { prices: pack.priceLists.slice(1), terms: pack.terms.slice(1) };
  return (['prices', 'terms'] as const).flatMap((subject) =>
    entries[subject]
      .filter(({ from }) => from > today)
      .map(({ from }) => {
        const tellBy = addDays(from, -customerDays);
        return { subject, from, tellFrom: addDays(tellBy, -MARGIN_DAYS), tellBy };
      }),
  );
}
