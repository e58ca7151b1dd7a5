import type { PublicPriceList, Translated } from '../api/schema.d.ts';
import { capitalized, shortMonthText } from '../words/format.ts';
import { inLanguage, t } from '../words/language.ts';

type Offer = PublicPriceList['packages'][number];

const DAYS = {
  every: t('public.everyDay'),
  working: t('public.workingDays'),
  rest: t('public.weekendsAndPublicHolidays'),
  'monday-to-friday': t('public.mondayToFriday'),
  weekend: t('public.weekends'),
};

export function connectionText({ voltage, aboveFuseA }: Offer): string {
  const voltages = { low: t('public.lowVoltage'), medium: t('public.mediumVoltage') };
  const fuse = aboveFuseA && t('public.mainFuseAbove', { aboveFuseA });
  return [voltage && voltages[voltage], fuse].filter(Boolean).join(', ');
}

/** A sentence for each rule. The first that fits an hour holds. */
export function zoneTexts(
  { rules, otherwise, clock }: NonNullable<Offer['zones']>,
  names: Record<string, Translated>,
) {
  function nameOf(zone: string): string {
    const name = names[zone] ? inLanguage(names[zone]) : zone;
    return capitalized(name);
  }
  const sentences = rules.map(({ zone, days, months, hours }, at) => {
    const inMonths = months
      ?.map((month) => shortMonthText(`2000-${String(month).padStart(2, '0')}`))
      .join(', ');
    const times = hours.map((range) => range.replace('-', '–')).join(', ');
    const isAfterOthers = rules.slice(0, at).some((rule) => rule.zone !== zone);
    const rule = { zone: nameOf(zone), days: DAYS[days], hours: inMonths ? `${times} (${inMonths})` : times };
    return t(isAfterOthers ? 'public.zoneRuleUnlessAbove' : 'public.zoneRule', rule);
  });
  return [
    ...sentences,
    t('public.zoneOtherwise', { zone: nameOf(otherwise) }),
    ...(clock === 'standard' ? [t('public.hoursWinterTimeAll')] : []),
  ];
}
