import type { PublicPriceList, Translated } from '../api/schema.d.ts';
import { capitalized, shortMonthText } from '../words/format.ts';
import { inLanguage, t } from '../words/language.ts';

type Offer = PublicPriceList['packages'][number];

const DAYS = {
  every: t('iga päev', 'every day'),
  working: t('tööpäeviti', 'working days'),
  rest: t('nädalavahetustel ja riigipühadel', 'weekends and public holidays'),
  'monday-to-friday': t('esmaspäevast reedeni', 'Monday to Friday'),
  weekend: t('nädalavahetustel', 'weekends'),
};

export const unitText = (unit: string) => t(unit.replace('month', 'kuu').replace('c/', 's/'), unit);

export function connectionText({ voltage, aboveFuseA }: Offer): string {
  const voltages = { low: t('Madalpingel', 'Low voltage'), medium: t('Keskpingel', 'Medium voltage') };
  const fuse = aboveFuseA && t(`peakaitse üle ${aboveFuseA} A`, `main fuse above ${aboveFuseA} A`);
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
    const rest = isAfterOthers ? t(', kui eelnev ei kehti', ', unless the above applies') : '';
    return `${nameOf(zone)}: ${DAYS[days]} ${times}${inMonths ? ` (${inMonths})` : ''}${rest}.`;
  });
  return [
    ...sentences,
    `${nameOf(otherwise)}: ${t('muul ajal', 'all other times')}.`,
    ...(clock === 'standard'
      ? [t('Kellaajad on aasta läbi talveajas.', 'Hours are in winter time all year.')]
      : []),
  ];
}
