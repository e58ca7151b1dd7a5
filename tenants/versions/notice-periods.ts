import type { Subject } from '../../domain/charges/notices/periods.ts';
import { earliestAfter, periodsOf } from '../../domain/charges/notices/periods.ts';
import { mailReceivedOn } from '../../domain/charges/notices/received.ts';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import type { PriceList } from '../../domain/terms/pack/prices.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { addDays } from '../../domain/values/time/days.ts';
import { inForce } from '../../domain/values/time/periods.ts';
import type { Finding } from '../source/places.ts';
import type { Change } from './changes.ts';
import { isAlike } from './changes.ts';

const SUBJECTS = { priceLists: 'prices', terms: 'terms' } as const satisfies Record<string, Subject>;

type Published = { from: Day; publishedOn?: Day };

/** Why a change comes too soon, if it is a future price list or edition. One that is called off needs no notice. */
export function tooSoon(
  before: Pack,
  after: Pack,
  { part, from = '', kind }: Change,
  today: Day,
): Finding | undefined {
  if ((part !== 'priceLists' && part !== 'terms') || kind === 'removed' || from <= today) return undefined;
  const [olds, news]: Published[][] = [before[part], after[part]];
  const index = news!.findIndex((entry) => entry.from === from);
  const stated = news![index]!.publishedOn;
  // What was published on the old day is not what the entry now says.
  const isStale = stated === olds!.find((entry) => entry.from === from)?.publishedOn;
  const publishedOn = (!isStale && stated) || today;

  const commodities = part === 'terms' ? after.commodities : repriced(before, after, from);
  // Both versions' periods count, so that one cannot shorten its own notice.
  const [soonest] = [...periodsOf(before, commodities), ...periodsOf(after, commodities)]
    .flatMap((period) => {
      const { act, customerDays: days } = period;
      const [afterPublishing, afterTelling] = [
        earliestAfter(publishedOn, SUBJECTS[part], period),
        addDays(mailReceivedOn(after, today), days),
      ];
      return [
        {
          day: afterPublishing,
          detail: say('packVersion.tooSoonAfterPublishing', { earliest: afterPublishing, publishedOn, act }),
        },
        {
          day: afterTelling,
          detail: say('packVersion.tooSoonForCustomers', { earliest: afterTelling, days, act }),
        },
      ];
    })
    .toSorted((one, other) => other.day.localeCompare(one.day));
  if (!soonest || soonest.day <= from) return undefined;
  return { path: [part, index, 'from'], detail: soonest.detail };
}

/** The first day from which a list that is published today could hold, whichever prices it changes. */
export function earliestListDay(pack: Pack, today: Day): Day {
  const days = periodsOf(pack).flatMap((period) => [
    earliestAfter(today, 'prices', period),
    addDays(mailReceivedOn(pack, today), period.customerDays),
  ]);
  return days.toSorted().at(-1) ?? addDays(today, 1);
}

/** An operator of both networks owes each one's notice only for that one's prices. */
function repriced(before: Pack, after: Pack, from: Day): Pack['commodities'] {
  const offers = (pack: Pack, commodity: string) =>
    Object.entries(inForce(pack.priceLists, from)?.packages ?? {}).filter(
      ([, prices]) => Boolean(prices.gasBlocks) === (commodity === 'gas'),
    );
  const changed = after.commodities.filter((one) => !isAlike(offers(before, one), offers(after, one)));
  return changed.length > 0 ? changed : after.commodities;
}

/** Nobody could be billed on a stand-in, and the real list has had its notice elsewhere. */
export function replacesStandIn(before: Pack, after: Pack, { part, from }: Change): boolean {
  if (part !== 'priceLists' || !from) return false;
  return isStandIn(inForce(before.priceLists, from)) && !isStandIn(inForce(after.priceLists, from));
}

const isStandIn = (list: PriceList | undefined) =>
  Object.values(list?.packages ?? {}).every(
    ({ confidence = list!.confidence }) => confidence === 'illustrative',
  );
