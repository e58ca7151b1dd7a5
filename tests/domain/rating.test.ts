import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { difference } from '../../domain/accounts/invoices/difference.ts';
import { totalsOf } from '../../domain/accounts/invoices/totals.ts';
import { isEstimated } from '../../domain/charges/rating/line.ts';
import { basisOf } from '../../domain/charges/wording/basis.ts';
import { MISSING } from '../../domain/facts/usage/month-usage.ts';
import { auditRates } from '../../domain/terms/rates.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { sum } from '../../domain/values/money.ts';
import { monthsFrom } from '../../domain/values/time/days.ts';
import { summary } from '../support/fixtures.ts';
import { PACK, price, usageOf } from '../support/rating.ts';

const on = (name, more) => ({ contract: { package: name, ...more } });
const between = (from, to) => (time) => time >= Date.parse(from) && time < Date.parse(to);
const anyMonth = fc.constantFrom(...monthsFrom('2023-01', '2026-12'));
const anyLoad = fc
  .array(fc.nat(3000), { minLength: 1, maxLength: 97 })
  .map((cycle) => (_, quarter) => cycle[quarter % cycle.length]);

describe('zones', () => {
  test('day is 07 to 22 on working days, so a holiday is night', () => {
    // August 2025 has 21 weekdays, and the 20th is a holiday: 20 × 15 h of day.
    expect(summary(price('2025-08', on('vork-2')))).toEqual({
      'transmission-day': '300.000 18.21',
      'transmission-night': '444.000 15.58',
      'monthly-fee': '8.57',
      'renewable-fee': '744.000 6.25',
      excise: '744.000 1.56',
    });
  });

  test('peaks take their hours from day and night, in winter only', () => {
    // March 2026 has 22 working days, 9 rest days and 743 hours.
    expect(summary(price('2026-03', on('vork-5')))).toMatchObject({
      'transmission-day-peak': '154.000 12.60',
      'transmission-day': '176.000 9.31',
      'transmission-rest-peak': '36.000 1.71',
      'transmission-night': '377.000 11.42',
    });
    expect(Object.keys(summary(price('2026-04', on('vork-5')))).join()).not.toContain('peak');
  });

  test.each([
    ['2025-10-24T06:45:00+03:00', 'night'],
    ['2025-10-24T07:00:00+03:00', 'day'],
    ['2025-10-27T06:45:00+02:00', 'night'],
    ['2025-10-27T21:45:00+02:00', 'day'],
    ['2025-10-27T22:00:00+02:00', 'night'],
  ])('the quarter at %s is %s', (start, zone) => {
    const lines = price('2025-10', {
      ...on('vork-2'),
      usage: { importWh: (time) => (time === Date.parse(start) ? 1000 : 0) },
    });
    expect(lines.find((line) => line.code === `transmission-${zone}`).quantity).toBe('1.000');
  });

  test('add up to the total', async () => {
    await fc.assert(
      fc.property(
        anyMonth,
        fc.constantFrom('vork-1', 'vork-2', 'vork-5'),
        anyLoad,
        (month, name, importWh) => {
          const lines = price(month, { ...on(name), usage: { importWh } });
          const zonesKwh = sum(
            lines.filter(({ code }) => code.startsWith('transmission')).map(({ quantity }) => quantity),
          );
          expect(zonesKwh.times(1000).toNumber()).toBe(
            usageOf(month, { importWh }).importWh.reduce((all, wh) => all + wh),
          );
        },
      ),
    );
  });
});

describe('the monthly fee', () => {
  const fee = (month, facts) => summary(price(month, facts))['monthly-fee'];

  test.each([
    [10, '3.86'],
    [16, '3.86'],
    [17, '4.55'],
    [63, '10.31'],
  ])('for %i A is that of the next listed fuse', (fuseA, amount) => {
    expect(fee('2025-09', { point: { fuseA } })).toBe(amount);
  });

  test('for a part month is a thirtieth a day, whatever the length of the month', () => {
    expect(fee('2026-02', on('vork-4', { firstDay: '2026-02-02' }))).toBe('21.33');
    expect(fee('2026-01', on('vork-4', { firstDay: '2026-01-02' }))).toBe('23.70');
    expect(fee('2026-02', on('vork-4'))).toBe('23.70');
  });

  test('for a whole month with a fuse change is split by its own days', () => {
    expect(fee('2025-10', { history: [{ fuseA: 16 }, { fuseA: 63, validFrom: '2025-10-11' }] })).toBe(
      '1.25 + 6.98',
    );
  });

  test('is one whole fee when a customer goes from one contract to the next', () => {
    expect(
      fee('2025-10', { contracts: [{ lastDay: '2025-10-10' }, { id: 'next', firstDay: '2025-10-11' }] }),
    ).toBe('5.22');
  });

  test('that is conditional is due for a large fuse or for known low use of an old connection', () => {
    const lastYear = (totalWh) =>
      monthsFrom('2023-01', '2023-12').map((month) =>
        usageOf(month, { importWh: (_, quarter) => (month === '2023-05' && quarter === 0 ? totalWh : 0) }),
      );
    expect(fee('2024-02', { point: { fuseA: 32 } })).toBe('6.16');
    expect(fee('2024-02', { earlier: lastYear(250_000) })).toBe('5.22');
    expect(fee('2024-02', { earlier: lastYear(250_001) })).toBeUndefined();
    expect(fee('2024-02', { earlier: lastYear(0).slice(1) })).toBeUndefined();
    expect(fee('2024-02', { earlier: lastYear(0), point: { connectedOn: '2023-01-01' } })).toBeUndefined();
  });

  test('follows a retired package to its successor', () => {
    expect(summary(price('2025-08', on('vork-2-kuutasuga')))['transmission-day']).toBe('300.000 18.21');
  });

  test('cannot be priced for a fuse that the package does not list', () => {
    expect(() => price('2025-09', { point: { fuseA: 80 } })).toThrow(
      'Võrk 1 is for fuses up to 63 A, not 80 A',
    );
  });
});

describe('large connections', () => {
  test('over 63 A pay by the ampere, and for reactive energy', () => {
    const usage = { importWh: 250, reactiveImportVarh: 100, reactiveExportVarh: 50 };
    expect(
      summary(price('2025-09', { ...on('vml2', { firstDay: '2025-09-01' }), point: { fuseA: 100 }, usage })),
    ).toMatchObject({
      'monthly-fee': '83.21',
      'reactive-import': '288.000 1.99',
      'reactive-export': '144.000 1.34',
    });
  });

  test('on medium voltage pay for the highest clock hour, and for agreed capacity above the threshold', () => {
    const usage = { importWh: (_, quarter) => (quarter >= 42 && quarter < 46 ? 100_000 : 0) };
    const point = { voltageKv: '10', capacityKw: '1000' };
    expect(
      summary(price('2025-09', { ...on('vkl2', { firstDay: '2025-09-01' }), point, usage })),
    ).toMatchObject({
      'monthly-fee': '178.00',
      'capacity-fee': '200.000 722.00 + 370.000 103.60',
    });
  });
});

describe('export', () => {
  const usage = { importWh: 250, exportWh: (_, quarter) => (quarter % 2 ? 400 : 100) };

  test('is netted within each interval from August 2026, never below zero', () => {
    expect(summary(price('2026-07', { ...on('vork-1', { exportKw: '5' }), usage })).excise).toBe(
      '744.000 1.56',
    );
    expect(summary(price('2026-08', { ...on('vork-1', { exportKw: '5' }), usage })).excise).toBe(
      '223.200 0.47',
    );
  });

  test('beyond what the contract allows adds three monthly fees', () => {
    const surcharge = (exportKw) =>
      summary(price('2025-09', { ...on('vork-1', { exportKw }), usage }))['export-surcharge'];
    expect([undefined, '0.999', '1'].map(surcharge)).toEqual(['15.66', '15.66', undefined]);
  });
});

describe('rates', () => {
  test('are those of the month', () => {
    const rates = (month) =>
      price(month, on('vork-4'))
        .slice(3)
        .map((line) => `${line.code} ${line.unitPrice} ${line.vatPercent}`);
    expect(rates('2023-06')).toEqual(['renewable-fee 0.0124 20', 'excise 0.001 20']);
    expect(rates('2025-06')).toEqual(['renewable-fee 0.0084 22', 'excise 0.0021 22']);
    expect(rates('2026-01')).toEqual([
      'renewable-fee 0.0084 24',
      'excise 0.0021 24',
      'supply-security-fee 0.00758 24',
    ]);
  });

  test('that change within a month give a line for each price', () => {
    const pack = structuredClone(PACK);
    pack.stateFees.excise.rates.splice(3, 0, { from: '2025-09-11', value: '1', confidence: 'published' });
    expect(summary(price('2025-09', { pack }))).toMatchObject({
      excise: '240.000 0.50 + 480.000 4.80',
      transmission: '720.000 55.58',
    });
  });

  test('that are unknown are all named', () => {
    expect(auditRates(PACK, '2026-12').lacking).toEqual([]);
    expect(auditRates(PACK, '2027-05').lacking.map((name) => worded(name))).toEqual([
      'renewable-fee',
      'excise',
      'supply-security-fee',
    ]);
    expect(auditRates(PACK, '2020-12').lacking.map((name) => worded(name))).toEqual([
      'the price list',
      'VAT',
      'renewable-fee',
    ]);
  });

  test('give VAT once for each rate, with halves away from zero', () => {
    const line = (amount, vatPercent) => ({ amount, vatPercent });
    expect(
      totalsOf([line('0.02', '24'), line('0.02', '24'), line('-0.25', '22'), line('5.00')]),
    ).toMatchObject({ net: '4.79', vat: '-0.05', total: '4.74' });
  });
});

describe('missing data', () => {
  const inGap = between('2025-09-08T00:00:00+03:00', '2025-09-10T00:00:00+03:00');

  test('is estimated from the same hours of like days, and the line says so', () => {
    const load = (time) => (new Date(time).getUTCHours() === 9 ? 900 : 100);
    const lines = price('2025-09', {
      ...on('vork-2'),
      usage: { importWh: (time) => (inGap(time) ? MISSING : load(time)) },
    });
    expect(summary(lines)).toEqual(summary(price('2025-09', { ...on('vork-2'), usage: { importWh: load } })));
    expect(isEstimated(lines)).toBe(true);
    expect(basisOf(lines[0], 'en')).toContain('18.400\u00a0kWh of it estimated (standard terms, clause 6.4)');
  });

  test('is nothing while supply was cut', () => {
    const cuts = [
      { start: Date.parse('2025-09-08T00:00:00+03:00'), end: Date.parse('2025-09-09T00:00:00+03:00') },
    ];
    const lines = price('2025-09', { cuts, usage: { importWh: (time) => (inGap(time) ? MISSING : 250) } });
    expect(lines[0].quantity).toBe('696.000');
  });

  test('for a whole month comes from the latest month that has any, and is never zero', () => {
    const usage = { importWh: MISSING };
    expect(price('2025-09', { usage, earlier: [usageOf('2025-06', { importWh: 100 })] })[0].quantity).toBe(
      '288.000',
    );
  });

  test("with no earlier use goes by the standard profile and the point's expected use", () => {
    const usage = { importWh: MISSING };
    expect(price('2025-09', { usage })[0]).toMatchObject({
      quantity: '225.000',
      grounds: { data: { estimatedKwh: '225.000' } },
    });
    const half = { point: { expectedYearlyUse: '8000' }, contract: { firstDay: '2025-09-16' } };
    expect(price('2025-09', { usage, ...half })[0].quantity).toBe('300.000');
    const pack = { ...PACK, standardProfiles: undefined };
    expect(() => price('2025-09', { usage, pack })).toThrow('has no meter data for 2025-09');
  });
});

test('billing and then correcting costs the same as billing the final facts once, and leaves nothing', async () => {
  const anyFacts = fc.record({
    contract: fc.record({ package: fc.constantFrom('vork-1', 'vork-2', 'vork-5') }),
    point: fc.record({ fuseA: fc.constantFrom(16, 40) }),
    usage: fc.record({ importWh: anyLoad }),
  });
  await fc.assert(
    fc.property(anyMonth, fc.array(anyFacts, { minLength: 2, maxLength: 4 }), (month, versions) => {
      const billed = [];
      for (const [invoice, facts] of versions.entries()) {
        billed.push(...difference(price(month, facts), billed).map((line) => ({ ...line, invoice })));
      }
      const final = price(month, versions.at(-1));
      expect(totalsOf(billed).net).toBe(totalsOf(final).net);
      expect(difference(final, billed)).toEqual([]);
    }),
  );
});
