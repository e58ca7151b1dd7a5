import { lineName } from '../../terms/charge-kinds.ts';
import type { Translated } from '../../values/messages/languages.ts';

/** Lines that share their kind's code, but not its name. */
export const AGREED_CAPACITY: Translated = { et: 'Lepingulise võimsuse tasu', en: 'Fee for agreed capacity' };
export const TEMPORARY_USE = transmissionName({ et: 'ajutine ühendus', en: 'temporary connection' });

export const ALL_HOURS: Translated = { et: 'ööpäev', en: 'all hours' };

export const GAS: Translated = { et: 'maagaas', en: 'natural gas' };

export function transmissionName(zone?: Translated): Translated {
  const name = lineName('transmission');
  return zone ? { et: `${name.et}, ${zone.et}`, en: `${name.en}, ${zone.en}` } : name;
}
