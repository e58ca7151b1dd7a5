import { kiloText } from '../../../domain/values/money.ts';
import type { Day, Month } from '../../../domain/values/time/days.ts';
import { DAY_MS, HOUR_MS } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { gridOf } from '../../../domain/values/time/month-grid.ts';
import { quarterWh } from '../household.ts';
import { IBAN } from '../sandbox.ts';
import { isCut } from './outages.ts';
import type { Person } from './people.ts';
import { PEOPLE } from './people.ts';

const MIDWINTER = Date.parse('2026-01-20');

function hourWh(person: Person, start: number): number {
  if (isCut(person, start)) return 0;
  const season =
    1 + (person.isCompany ? 0.15 : 0.5) * Math.cos((2 * Math.PI * (start - MIDWINTER)) / (365 * DAY_MS));
  // Each keeps hours of their own.
  const shifted = start + (Number(person.id) % 3) * (HOUR_MS / 2) + Number(person.id) * 7 * DAY_MS;
  return Math.round(3.2 * quarterWh(shifted) * person.size * season);
}

/** A month's hours in our own layout. `isLost` leaves some out, as a meter that did not answer would. */
export function meterFile(
  month: Month,
  isLost: (person: Person, start: number) => boolean = () => false,
): Uint8Array {
  const { start, quarters } = gridOf(month);
  const hours = Array.from({ length: quarters / 4 }, (_, hour) => start + hour * HOUR_MS);
  const texts = hours.map((hour) => instantText(hour));
  const rows = PEOPLE.flatMap((person) =>
    hours.flatMap((hour, at) =>
      isLost(person, hour) ? [] : `${person.eic},${texts[at]},60,${kiloText(hourWh(person, hour))}`,
    ),
  );
  return Buffer.from(['eic,start,minutes,import_kwh', ...rows].join('\n'));
}

export interface Transfer {
  day: Day;
  name: string;
  amount: string;
  referenceNumber?: string;
  text: string;
}

const BANK_COLUMNS =
  'Kliendi konto;Reatüüp;Kuupäev;Saaja/Maksja;Selgitus;Summa;Valuuta;Deebet/Kreedit;Arhiveerimistunnus;Viitenumber';

export function bankStatement(transfers: Transfer[]): Uint8Array {
  const rows = transfers.map(({ day, name, text, amount, referenceNumber = '' }, at) =>
    [
      IBAN,
      20,
      day,
      name,
      text,
      amount,
      'EUR',
      'K',
      `${day.replaceAll('-', '')}${1000 + at}`,
      referenceNumber,
    ].join(';'),
  );
  return Buffer.from([BANK_COLUMNS, ...rows].join('\n'));
}
