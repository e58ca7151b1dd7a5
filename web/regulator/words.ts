import type { LineKind } from '../../domain/terms/charge-kinds.ts';
import { LINE_KINDS } from '../../domain/terms/charge-kinds.ts';
import type { Badge } from '../operator/outages/words.ts';
import { inLanguage, t } from '../words/language.ts';

/** The reports' codes are open lists: a pack can add to them. One that is not known is shown as words. */
export const named = (names: Partial<Record<string, string>>, code: string) =>
  names[code] ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');

export const CREDIT_STATES: Record<string, Badge> = {
  'in-time': ['good', t('Õigel ajal', 'In time')],
  late: ['warning', t('Hilinenud', 'Late')],
  'to-come': ['info', t('Tulekul', 'To come')],
  overdue: ['bad', t('Üle tähtaja', 'Overdue')],
  'to-take-back': ['warning', t('Tagasi võtta', 'To take back')],
  'billed-elsewhere': ['quiet', t('Arveldatud mujal', 'Billed elsewhere')],
  'no-sum': ['quiet', t('Summata', 'No sum')],
};

export const REQUEST_KINDS = {
  reconnection: t('Taaspingestamine', 'Reconnection'),
  disconnection: t('Katkestamine kliendi soovil', 'Disconnection on request'),
  'meter-visit': t('Mõõtmise ülevaatus', 'Meter visit'),
  'charges-question': t('Vastus tasude kohta', 'Answer on charges'),
  'meter-change': t('Arvesti vahetus', 'Meter change'),
  'planned-outage-notice': t('Plaanilise katkestuse teade', 'Notice of a planned outage'),
};

const KINDS = Object.entries<LineKind>(LINE_KINDS).flatMap(([code, { reportName }]) =>
  reportName ? [[code, inLanguage(reportName)] as const] : [],
);

/** With the shipped packs' zones and state fees, and the prices that are no lines of their own. */
export const CHARGES = {
  ...Object.fromEntries(KINDS),
  'transmission-day': t('Edastamine, päev', 'Transmission, day'),
  'transmission-night': t('Edastamine, öö', 'Transmission, night'),
  'transmission-day-peak': t('Edastamine, päeva tipuaeg', 'Transmission, day peak'),
  'transmission-rest-peak': t('Edastamine, puhkeaja tipuaeg', 'Transmission, rest-day peak'),
  'renewable-fee': t('Taastuvenergia tasu', 'Renewable energy fee'),
  'supply-security-fee': t('Varustuskindluse tasu', 'Security of supply fee'),
  'balancing-fee': t('Tasakaalustamisvõimsuse tasu', 'Balancing fee'),
  excise: t('Aktsiis', 'Excise'),
  'conditional-monthly-fee': t('Tingimuslik kuutasu', 'Conditional monthly fee'),
  'general-service-margin': t('Üldteenuse marginaal', 'General-service margin'),
};

/** By their paths under /regulator. */
export const REPORT_NAMES = {
  reliability: t('Töökindlus', 'Reliability'),
  outages: t('Katkestuste register', 'The outage register'),
  breaches: t('Ületatud piirid', 'Broken limits'),
  'voltage-breaches': t('Pingenõuete rikkumised', 'Voltage breaches'),
  'service-deadlines': t('Teenindustähtajad', 'Service deadlines'),
  sales: t('Müük pakettide kaupa', 'Sales by package'),
  'sales/charges': t('Müük tasude kaupa', 'Sales by charge'),
  reconciliation: t('Kooskõla arvetega', 'Reconciliation'),
  'price-lists': t('Hinnakirjad', 'Price lists'),
  'general-service-prices': t('Üldteenuse hinnad', 'General-service prices'),
  'general-service-prices/data': t('Üldteenuse alusandmed', 'General-service data'),
};
