import { t } from './language.ts';

const SYMBOLS = new Map([
  ['A', t('common.unit.ampere')],
  ['bar', t('common.unit.bar')],
  ['c', t('common.unit.cent')],
  ['°C', t('common.unit.celsius')],
  ['h', t('common.unit.hour')],
  ['K', t('common.unit.kelvin')],
  ['kV', t('common.unit.kv')],
  ['kvarh', t('common.unit.kvarh')],
  ['kW', t('common.unit.kw')],
  ['kWh', t('common.unit.kwh')],
  ['m³', t('common.unit.m3')],
  ['min', t('common.unit.minute')],
  ['mm²', t('common.unit.mm2')],
  ['month', t('common.unit.month')],
  ['MWh', t('common.unit.mwh')],
]);

/** A unit as the API writes it, such as `kWh` or `€/A/month`, in the reader's symbols. */
export const unitText = (unit: string) =>
  unit.replaceAll(/[^\s/]+/g, (symbol) => SYMBOLS.get(symbol) ?? symbol);
