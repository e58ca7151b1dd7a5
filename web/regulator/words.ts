import type { LineKind } from '../../domain/terms/charge-kinds.ts';
import { LINE_KINDS } from '../../domain/terms/charge-kinds.ts';
import type { Badge } from '../operator/outages/words.ts';
import { t } from '../words/language.ts';

/** The reports' codes are open lists: a pack can add to them. One that is not known is shown as words. */
export const named = (names: Partial<Record<string, string>>, code: string) =>
  names[code] ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');

export const CREDIT_STATES: Record<string, Badge> = {
  'in-time': ['good', t('regulator.inTime')],
  late: ['warning', t('regulator.late')],
  'to-come': ['info', t('regulator.toCome')],
  overdue: ['bad', t('common.overdue')],
  'to-take-back': ['warning', t('regulator.toTakeBack')],
  'billed-elsewhere': ['quiet', t('regulator.billedElsewhere')],
  'no-sum': ['quiet', t('regulator.noSum')],
};

export const REQUEST_KINDS = {
  reconnection: t('regulator.reconnection'),
  disconnection: t('regulator.disconnectionOnRequest'),
  'meter-visit': t('regulator.meterVisit'),
  'charges-question': t('regulator.answerOnCharges'),
  'meter-change': t('common.meterChange'),
  'planned-outage-notice': t('regulator.noticeOfPlannedOutage'),
};

const KINDS = Object.entries<LineKind>(LINE_KINDS).flatMap(([code, { reportName }]) =>
  reportName ? [[code, t(reportName)] as const] : [],
);

/** With the shipped packs' zones and state fees, and the prices that are no lines of their own. */
export const CHARGES = {
  ...Object.fromEntries(KINDS),
  'transmission-day': t('regulator.transmissionDay'),
  'transmission-night': t('regulator.transmissionNight'),
  'transmission-day-peak': t('regulator.transmissionDayPeak'),
  'transmission-rest-peak': t('regulator.transmissionRestDayPeak'),
  'renewable-fee': t('regulator.renewableEnergyFee'),
  'supply-security-fee': t('regulator.securityOfSupplyFee'),
  'balancing-fee': t('regulator.balancingFee'),
  excise: t('regulator.excise'),
  'conditional-monthly-fee': t('regulator.conditionalMonthlyFee'),
  'general-service-margin': t('regulator.generalServiceMargin'),
};

/** By their paths under /regulator. */
export const REPORT_NAMES = {
  reliability: t('regulator.reliability'),
  outages: t('regulator.outageRegister'),
  breaches: t('regulator.brokenLimits'),
  'voltage-breaches': t('common.voltageBreaches'),
  'service-deadlines': t('common.serviceDeadlines'),
  sales: t('regulator.salesByPackage'),
  'sales/charges': t('regulator.salesByCharge'),
  reconciliation: t('regulator.reconciliation'),
  'price-lists': t('common.priceLists'),
  'general-service-prices': t('regulator.generalServicePrices'),
  'general-service-prices/data': t('regulator.generalServiceData'),
};
