import type { Pack } from '../../terms/pack/pack.ts';
import { invalidField } from '../../values/errors.ts';
import { named, say } from '../../values/messages/message.ts';
import { decimal, thousandthsOf } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { monthOfYear } from '../../values/time/days.ts';
import { daysIn, periodOf } from '../../values/time/periods.ts';
import type { Connection } from '../contracts/metering-point.ts';

/** A month's Wh or litres by the pack's standard profile for the kind of site, or else its general one, if it has one. */
export function standardUse(
  { commodity, expectedYearlyUse, profile: kind = '' }: Connection,
  month: Month,
  pack: Pack,
): number | undefined {
  const general = pack.standardProfiles?.[commodity];
  const profile = general?.kinds && Object.hasOwn(general.kinds, kind) ? general.kinds[kind] : general;
  if (!profile) return undefined;
  const percent = profile.percentByMonth[monthOfYear(month) - 1]!;
  return thousandthsOf(
    decimal(expectedYearlyUse ?? profile.yearlyUse)
      .times(percent)
      .dividedBy(100),
  );
}

/** How a day of this month weighs against those of others. Undefined if the pack has no profile. */
export function dayWeightIn(month: Month, connection: Connection, pack: Pack): number | undefined {
  const use = standardUse({ ...connection, expectedYearlyUse: '1000000' }, month, pack);
  return use === undefined ? undefined : use / daysIn(periodOf(month));
}

export function checkProfile({ commodity, profile }: Connection, pack: Pack): void {
  const kinds = Object.entries(pack.standardProfiles?.[commodity]?.kinds ?? {});
  if (profile === undefined || kinds.some(([id]) => id === profile)) return;
  throw invalidField(
    'profile',
    kinds.length > 0
      ? say('input.notOneOf', { values: kinds.map(([id, { name }]) => named(id, name)) })
      : say('usage.noProfileKinds', { commodity }),
  );
}
