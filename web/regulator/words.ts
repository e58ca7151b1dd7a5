import type { Badge } from '../operator/outages/words.ts';
import { t } from '../words/language.ts';

/** A report's values are open lists. One that is not known is shown as words. */
export const named = (names: Partial<Record<string, string>>, value: string) =>
  names[value] ?? value.charAt(0).toUpperCase() + value.slice(1).replaceAll('-', ' ');

export const CREDIT_STATES: Record<string, Badge> = {
  'in-time': ['good', t('regulator.inTime')],
  late: ['warning', t('regulator.late')],
  'to-come': ['info', t('regulator.toCome')],
  overdue: ['bad', t('common.overdue')],
  'to-take-back': ['warning', t('regulator.toTakeBack')],
  'billed-elsewhere': ['quiet', t('regulator.billedElsewhere')],
  'no-sum': ['quiet', t('regulator.noSum')],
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
