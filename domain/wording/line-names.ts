import type { Translated } from '../fields.ts';

/** State fees and zones are named by the pack. */
export const LINE_NAMES = {
  'monthly-fee': { et: 'Võrguühenduse kuutasu', en: 'Monthly connection fee' },
  'capacity-fee': { et: 'Kasutatud võimsuse tasu', en: 'Fee for capacity used' },
  'agreed-capacity': { et: 'Lepingulise võimsuse tasu', en: 'Fee for agreed capacity' },
  'capacity-penalty': {
    et: 'Leppetrahv läbilaskevõime ületamise eest',
    en: 'Penalty for exceeding the capacity',
  },
  'voltage-220-fee': { et: '220 V pingesüsteemi kasutamise tasu', en: 'Fee for the 220 V system' },
  temporary: { et: 'Elektri edastamine, ajutine ühendus', en: 'Transmission, temporary connection' },
  'general-service': { et: 'Elekter üldteenusena', en: 'Electricity as general service' },
  'gas-network': { et: 'Gaasi võrguteenus', en: 'Gas network service' },
  'gas-sale': { et: 'Maagaas', en: 'Natural gas' },
  'package-change-fee': { et: 'Paketi vahetamise tasu', en: 'Fee for a change of package' },
  'reactive-import': { et: 'Reaktiivenergia võrgust', en: 'Reactive energy taken' },
  'reactive-export': { et: 'Reaktiivenergia võrku', en: 'Reactive energy given' },
  'export-surcharge': {
    et: 'Lisatasu kokku leppimata võrku andmise eest',
    en: 'Surcharge for export not agreed',
  },
  'voltage-reduction': {
    et: 'Võrgutasu vähendus pinge kvaliteedi eest',
    en: 'Fee reduction for voltage quality',
  },
  'late-interest': { et: 'Viivis', en: 'Late interest' },
  'reminder-fee': { et: 'Meeldetuletuse tasu', en: 'Reminder fee' },
  'outage-reduction': { et: 'Võrgutasu vähendus katkestuse eest', en: 'Fee reduction for an outage' },
} satisfies Record<string, Translated>;

export const ALL_HOURS: Translated = { et: 'ööpäev', en: 'all hours' };

export const GAS: Translated = { et: 'maagaas', en: 'natural gas' };

export function transmissionName(zone?: Translated): Translated {
  const name = { et: 'Elektri edastamine', en: 'Transmission' };
  return zone ? { et: `${name.et}, ${zone.et}`, en: `${name.en}, ${zone.en}` } : name;
}
