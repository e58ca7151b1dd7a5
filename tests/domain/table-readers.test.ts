import { describe, expect, test } from 'vitest';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { Faults } from '../../domain/formats/data-migration/faults.ts';
import { readRows } from '../../domain/formats/data-migration/rows.ts';
import { readLog } from '../../domain/formats/outage-logs/read-log.ts';
import { readPriceFile } from '../../domain/formats/spot-prices/read-price-file.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { cellsOf, sheets } from '../support/workbook.ts';

const IBAN = 'EE382200221020145685';
const inWords = (messages) => messages.map((one) => worded(one));
const csv = (...lines) => Buffer.from(lines.join('\n'));

/** Each with a header, two rows, a right and a wrong total, two bad rows, and other headings with their columns. */
const READERS = {
  prices: {
    lines: ['Ajatempel (UTC);NPS Eesti', '1704060000;40,5', '1704063600;20'],
    totals: ['Keskmine;30,25', 'Kokku;61,5'],
    bad: ['1704067200;x', 'y;1'],
    columns: ['unix-time', 'price'],
    read: async (file, choices) => {
      const { prices, warnings } = await readPriceFile(file, choices);
      return { count: prices.size / 4, warnings: inWords(warnings) };
    },
  },
  log: {
    lines: [
      'Nr;Põhjus;Algus;Lõpp;Fiider',
      '1;rike;11.08.2025 18:00;11.08.2025 19:00;F1',
      '2;rike;45881,5;45881,75;F2',
    ],
    totals: ['Kokku: 2 katkestust', 'Kokku;3'],
    bad: ['3;x;11.08.2025 18:00;11.08.2025 19:00;F1', '4;rike;11.08.2025 18:00;11.08.2025 19:00'],
    columns: ['id', 'cause', 'start', 'end', 'feeders'],
    read: async (file, choices) => {
      const { outages, warnings } = await readLog(file, '', new Map(), choices);
      return { count: outages.length, warnings: inWords(warnings) };
    },
  },
  statement: {
    lines: [
      'Kliendi konto;Kuupäev;Selgitus;Summa;Valuuta;Deebet/Kreedit;Arhiveerimistunnus;Viitenumber',
      `${IBAN};09.02.2026;Kokku;20,00;EUR;K;A1;13`,
      `${IBAN};46063;Tasu;5,00;EUR;D;A2;13`,
    ],
    totals: ['Kokku;;;15,00', 'Kokku;;;45,00'],
    bad: [`${IBAN};09.02.2026;;x;EUR;K;A3`, `${IBAN};31.02.2026;;1;EUR;K;A4`],
    columns: ['account', 'day', 'text', 'amount', 'currency', 'direction', 'archiveId', 'referenceNumber'],
    read: async (file, choices) => {
      const { entries, warnings } = await readStatement(file, { iban: IBAN, choices });
      return { count: entries.length, warnings: inWords(warnings) };
    },
  },
  customers: {
    lines: [
      'Kliendi number;Kliendi nimi;Näidu kuupäev;Näit',
      '1;Total OÜ;31.08.2025;100',
      '2;Summa;45900;50',
    ],
    totals: ['Kokku;2;;150', 'Kokku;;;160'],
    bad: ['3;Mari;eile;1', '4;Jüri;31.08.2025;-1'],
    columns: ['customer.id', 'customer.name', 'reading.day', 'reading.values.total'],
    read: async (file, choices) => {
      const faults = new Faults();
      const { rows, remarks } = await readRows(await readTables(file), faults, choices);
      if (faults.count > 0) throw Object.assign(new Error('refused'), { faults: faults.listed });
      return { count: rows.length, warnings: inWords(remarks) };
    },
  },
};

describe.each(Object.entries(READERS))('the reader of %s', (_, { lines, totals, bad, columns, read }) => {
  const [header, first, second] = lines;
  const twoSheets = (...rows) => sheets({ Leht1: cellsOf(header, first), Leht2: cellsOf(...rows) });

  test('goes on in a second sheet, with its header or without', async () => {
    expect(await read(twoSheets(header, second))).toEqual({ count: 2, warnings: [] });
    expect(await read(twoSheets(second))).toEqual({
      count: 2,
      warnings: [expect.stringContaining('"Leht2" has no headings')],
    });
  });

  test('names a sheet that it does not read', async () => {
    expect(await read(twoSheets('Küsimused;helistage'))).toEqual({
      count: 1,
      warnings: [expect.stringContaining('"Leht2" is not read')],
    });
  });

  test('checks a totals row, and does not import it', async () => {
    expect(await read(csv(...lines, totals[0]))).toMatchObject({ count: 2 });
    expect(await read(twoSheets(second, totals[0]))).toMatchObject({ count: 2 });
    await expect(read(csv(...lines, totals[1]))).rejects.toThrow(
      /line 4: the stated total .* does not agree/,
    );
  });

  test('tells every bad row, with its sheet', async () => {
    const faults = [2, 3].map((line) => ({ sheet: 'Leht2', line }));
    await expect(read(twoSheets(header, ...bad))).rejects.toMatchObject({ faults });
  });

  test('takes the columns that a person names, now or earlier', async () => {
    const headings = columns.map((_column, index) => `Spalte ${'ABCDEFGH'[index]}`);
    const file = csv('Bericht', headings.join(';'), first, second);
    await expect(read(file)).rejects.toThrow(/head/);
    expect(await read(file, { given: columns })).toMatchObject({ count: 2 });
    expect(await read(file, { remembered: [{ headings, columns }] })).toMatchObject({ count: 2 });
    expect(await read(csv(first, second), { given: columns })).toMatchObject({ count: 2 });
  });
});

describe('a log', () => {
  const timesOf = async (head, cells) => {
    const { outages, warnings } = await readLog(csv(`${head};Põhjus;Fiider`, `${cells};rike;F1`));
    const { startedAt, endedAt } = outages[0].outage;
    return [startedAt.slice(5, 16), endedAt.slice(5, 16), warnings.length];
  };

  test.each([
    ['Kuupäev;Algus;Lõpp', '31.01.2026;23:00;01:30'],
    ['Algus;Lõpp', '31.01.2026 23:00;1:30'],
    ['Kuupäev;Kellaaeg', '31.01.2026;23:00-01:30'],
    ['Date;Start;End;Duration', '46053;11 PM;1:30 AM;2:30'],
    ['Kuupäev;Algus;Lõpp', '46053;0,958333;0,0625'],
  ])('ends after midnight under one date, and says so: %s %s', async (head, cells) => {
    expect(await timesOf(head, cells)).toEqual(['01-31T23:00', '02-01T01:30', 1]);
  });

  test.each([
    ['Algus (UTC);Lõpp (UTC)', '15.01.2026 08:00;15.01.2026 09:00'],
    ['Ajad on UTC\nAlgus;Lõpp', '15.01.2026 08:00;09:00'],
    ['Algus;Lõpp;Ajavöönd', '15.01.2026 09:00;15.01.2026 10:00;CET'],
  ])('is in the zone that it names: %s', async (head, cells) => {
    expect(await timesOf(head, cells)).toEqual(['01-15T10:00', '01-15T11:00', 0]);
  });

  test('does not guess at a day of outage', async () => {
    await expect(timesOf('Kuupäev;Algus;Lõpp', '15.01.2026;18:00;17:30')).rejects.toThrow(
      'is a little before its start',
    );
    await expect(timesOf('Kuupäev;Algus;Lõpp;Kestus (h)', '15.01.2026;23:00;01:30;26,5')).rejects.toThrow(
      'does not fit the duration',
    );
    expect(await timesOf('Kuupäev;Algus;Lõpp;Kestus', '15.01.2026;18:00;17:30;23:30')).toEqual([
      '01-15T18:00',
      '01-16T17:30',
      1,
    ]);
  });
});

describe('prices', () => {
  const pricesOf = async (...lines) => {
    const { prices } = await readPriceFile(csv(...lines));
    return [...prices]
      .filter((_, index) => index % 4 === 0)
      .map(([start, price]) => `${new Date(start).toISOString().slice(8, 13)} ${price}`);
  };

  test.each([
    ['Ajatempel (UTC);NPS Eesti (senti/kWh)', '1704060000;4,05'],
    ['Ühik: €/kWh\nAjatempel (UTC);NPS Eesti', '1704060000;0,0405'],
    ['Ajatempel (UTC);NPS Eesti;Ühik', '1704060000;4,05;s/kWh'],
    ['Kuupäev;Kellaaeg;NPS Eesti', '01.01.2024;00:00-01:00;40,5'],
    ['Time (CET);EE', '31.12.2023 23:00;40,5'],
  ])('are in the unit and at the time that the file says: %s', async (...lines) => {
    expect(await pricesOf(...lines)).toEqual(['31T22 40.5']);
  });

  test('by local time have the repeated hour in order', async () => {
    expect(await pricesOf('Aeg;NPS Eesti', '27.10.2024 03:00;1', '27.10.2024 03:00;2')).toEqual([
      '27T00 1',
      '27T01 2',
    ]);
  });

  test.each([
    ['Hinnad käibemaksuga', 'include VAT'],
    ['Ühik:;SEK/MWh', 'the unit "SEK/MWh" is none of'],
  ])('under the title %s are refused', async (title, cause) => {
    await expect(pricesOf(title, 'Ajatempel (UTC);NPS Eesti', '1704060000;4')).rejects.toThrow(cause);
  });
});

test('a statement whose columns a person names may have only a date, a signed sum and a text', async () => {
  const file = csv('Booked,Sum,Memo,Ref', '2026-02-09,20.00,13,T1', '2026-02-09,-0.16,Fee,T2');
  const { entries } = await readStatement(file, {
    iban: IBAN,
    choices: { given: ['day', 'amount', 'text', 'archiveId'] },
  });
  expect(entries).toMatchObject([
    { kind: 'payment', amount: '20.00' },
    { kind: 'debit', amount: '0.16' },
  ]);
});

test('a customer sheet whose title gives its readings in MWh is refused', async () => {
  await expect(READERS.customers.read(csv('Näidud (MWh)', ...READERS.customers.lines))).rejects.toMatchObject(
    {
      faults: [{ line: 1, detail: { code: 'customerSheet.wrongUnit', params: { unit: 'MWh' } } }],
    },
  );
});
