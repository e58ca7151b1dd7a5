import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildingDifferences, sharesOf } from '../../domain/charges/rating/building-difference.ts';
import { basisOf } from '../../domain/charges/wording/basis.ts';
import { MISSING } from '../../domain/facts/usage/month-usage.ts';
import { shareOut, totalOfNumbers } from '../../domain/values/shares.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { eicOf, summary } from '../support/fixtures.ts';
import { PACK, price, usageOf } from '../support/rating.ts';

const billed = (month, facts) => summary(price(month, facts));

/** The priced point is the first of the building's. */
function inBuilding(fuseA, fuses, sharing = 'equal', more = {}) {
  const members = fuses.map((one, index) => ({
    eic: eicOf(index + 1),
    history: [{ buildingId: 'b', ...(typeof one === 'number' ? { fuseA: one } : one) }],
  }));
  return {
    point: { buildingId: 'b', fuseA: fuses[0], ...more },
    buildings: [{ id: 'b', history: [{ fuseA, sharing }], members }],
  };
}

describe("an apartment's monthly fee", () => {
  test.each([
    [32, [25, 25], 'equal', '2.12'],
    [49, [25, 25, 25], 'equal', '4.55'],
    [126, [25, 25], 'equal', '10.31'],
    [127, [25, 25], 'equal', '20.62'],
    [100, [80, 20], 'by-fuse', '20.62'],
    [100, [16, 84], 'by-fuse', '2.12'],
  ])('of %i A among %j shared %s is %s', (fuseA, fuses, sharing, fee) => {
    expect(billed('2025-09', inBuilding(fuseA, fuses, sharing))['monthly-fee']).toBe(fee);
  });

  test('changes on the day that a neighbour is connected', () => {
    const facts = inBuilding(40, [25, 25, { fuseA: 25, connectedOn: '2025-09-11' }]);
    expect(billed('2025-09', facts)['monthly-fee']).toBe('1.52 + 1.41');
  });

  test('where it is conditional, is due from a share of 32 A whatever the own fuse', () => {
    expect(billed('2024-09', inBuilding(64, [16, 16]))['monthly-fee']).toBe('6.16');
    expect(billed('2024-09', inBuilding(62, [40, 40]))['monthly-fee']).toBeUndefined();
  });
});

test('shares add up exactly, and each is within one of its proportion', async () => {
  const weights = fc.array(fc.integer({ min: 0, max: 2 ** 40 }), { minLength: 1, maxLength: 30 });
  await fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 40 }), weights, (total, parts) => {
      const shares = shareOut(total, parts);
      const all = totalOfNumbers(parts);
      expect(totalOfNumbers(shares)).toBe(total);
      const errors = shares.map((share, index) =>
        Math.abs(share - (all ? total * (parts[index] / all) : total / parts.length)),
      );
      expect(Math.max(...errors)).toBeLessThan(1.001);
    }),
  );
});

test("the apartments' lines together bill exactly their own use and the difference to 1 kWh", async () => {
  const apartment = fc.record({ wh: fc.nat(900), package: fc.constantFrom('vork-1', 'vork-2', 'vork-5') });
  await fc.assert(
    fc.property(fc.array(apartment, { minLength: 1, maxLength: 4 }), fc.nat(300), (apartments, lossWh) => {
      const month = '2026-01';
      const [building] = inBuilding(
        63,
        apartments.map(() => 25),
      ).buildings;
      building.history[0].mainMeterEic = eicOf(99);
      const ownWh = totalOfNumbers(apartments.map(({ wh }) => wh));
      const metered = (wh, contracts) => ({
        contracts,
        measured: usageOf(month, { importWh: wh }),
        complete: usageOf(month, { importWh: wh }),
      });
      const points = new Map(
        apartments.map(({ wh }, index) => [
          eicOf(index + 1),
          metered(wh, [{ id: `k${index}`, firstDay: '2025-09-01' }]),
        ]),
      );
      points.set(eicOf(99), metered(ownWh + lossWh, []));
      const differences = buildingDifferences(building, month, points, PACK).flatMap(sharesOf);
      const lines = apartments.flatMap(({ wh, ...contract }, index) =>
        price(month, {
          usage: { importWh: wh },
          differences,
          contract: { ...contract, id: `k${index}`, firstDay: '2025-09-01' },
        }),
      );
      const totalWh = (prefix) =>
        totalOfNumbers(
          lines
            .filter(({ code }) => code.startsWith(prefix))
            .map(({ quantity }) => Number(quantity.replace('.', ''))),
        );
      const expected = ownWh * 2976 + Math.round((lossWh * 2976) / 1000) * 1000;
      expect([totalWh('transmission'), totalWh('excise')]).toEqual([expected, expected]);
    }),
    { numRuns: 25 },
  );
});

describe('nano-generation', () => {
  const surcharge = (nanoGeneration, exportWh) =>
    billed('2025-09', { contract: { nanoGeneration }, usage: { importWh: 250, exportWh } })[
      'export-surcharge'
    ];

  test('allows no export until the meter change is paid for, and then 0.79 kW', () => {
    expect(surcharge({}, 1)).toBe('15.66');
    expect(surcharge({ meterChangePaidOn: '2025-09-10' }, 1)).toBe('15.66');
    expect(surcharge({ meterChangePaidOn: '2025-09-01' }, 197)).toBeUndefined();
    expect(surcharge({ meterChangePaidOn: '2025-09-01' }, 198)).toBe('15.66');
  });
});

describe('stored energy', () => {
  const contract = { storageCondition: 'own-meter', exportKw: '10' };
  const usage = {
    importWh: (_, quarter) => (quarter % 2 ? 0 : 500),
    exportWh: (_, quarter) => (quarter % 2 ? 400 : 0),
  };

  test('is free of transmission and two state fees from 2026, but not of excise', () => {
    expect(billed('2026-02', { contract, usage })).toEqual({
      transmission: '134.400 10.38',
      'monthly-fee': '5.22',
      'renewable-fee': '134.400 1.13',
      excise: '672.000 1.41',
      'supply-security-fee': '134.400 1.02',
    });
    expect(basisOf(price('2026-02', { contract, usage })[0], 'en')).toMatch(
      /less 537.600.kWh stored and given back/,
    );
    expect(billed('2025-11', { contract, usage }).transmission).toBe('720.000 55.58');
    expect(billed('2026-02', { contract: { exportKw: '10' }, usage }).transmission).toBe('672.000 51.88');
  });

  test('is at most what was taken, and does not count again what netting took off', () => {
    expect(billed('2026-02', { contract, usage: { ...usage, importWh: 100 } }).transmission).toBe(
      '0.000 0.00',
    );
    expect(billed('2026-09', { contract, usage: { importWh: 500, exportWh: 400 } }).transmission).toBe(
      '288.000 22.23',
    );
  });
});

describe('a point with no meter', () => {
  const unmetered = (month, point, contract = {}) =>
    price(month, { usage: { importWh: MISSING }, point: { metering: 'none', ...point }, contract });

  test('of up to 50 W counts as 50 W for every hour, at the one-rate price, and is no estimate', () => {
    const [line] = unmetered('2025-10', { capacityKw: '0.02' }, { package: 'vork-4' });
    expect(line).toMatchObject({ code: 'transmission', quantity: '37.250', unitPrice: '0.0772' });
    expect(line.grounds.data.estimatedKwh).toBeUndefined();
  });

  test('otherwise uses its capacity for its hours of use', () => {
    expect(unmetered('2025-09', { capacityKw: '1.5', hoursOfUsePerDay: '11' })[0].quantity).toBe('495.000');
    expect(unmetered('2025-09', { fuseA: 6, phases: 1, hoursOfUsePerDay: '10' })[0].quantity).toBe('414.000');
  });
});

test('a temporary connection pays its own price and no monthly fee, and the rest of the month is a part month', () => {
  expect(
    billed('2025-10', { contract: { firstDay: '2025-10-01', temporaryUntil: '2025-10-10' } }),
  ).toMatchObject({
    'transmission-temporary': '240.000 49.18',
    transmission: '505.000 38.99',
    'monthly-fee': '3.65',
    excise: '745.000 1.56',
  });
  expect(() => price('2024-10', { contract: { temporaryUntil: '2024-10-10' } })).toThrow(
    'no price for temporary use',
  );
});

test('the 220 V fee starts three years after the notice, by the ampere or flat for an apartment', () => {
  const fee = (oldVoltageNoticeOn) => billed('2025-09', { point: { oldVoltageNoticeOn } })['voltage-220-fee'];
  expect([fee('2022-09-30'), fee('2022-09-20'), fee('2020-01-01')]).toEqual([undefined, '5.25', '15.75']);
  expect(
    billed('2025-09', inBuilding(32, [25, 25], 'equal', { oldVoltageNoticeOn: '2020-01-01' }))[
      'voltage-220-fee'
    ],
  ).toBe('4.82');
});

describe('in a capacity year', () => {
  const peakOf = (kw) => ({ importWh: (_, quarter) => (quarter >= 400 && quarter < 404 ? kw * 250 : 100) });
  const capacity = (month, kw, { contract, point, ...more } = {}) =>
    price(month, {
      pack: shippedPack('sagro'),
      point: { fuseA: 160, capacityKw: '100', ...point },
      contract: { package: 'capacity', ...contract },
      usage: peakOf(kw),
      ...more,
    }).filter(({ code }) => code.startsWith('capacity'));

  test.each([
    [109.996, undefined],
    [110, '10.000 37.50'],
    [150, '50.000 187.50'],
    [150.004, '50.004 250.02'],
  ])('a peak of %d kW on 100 kW has the penalty %s', (kw, penalty) => {
    const lines = capacity('2025-09', kw);
    expect(summary(lines)).toEqual({ 'capacity-fee': '100.000 250.00', 'capacity-penalty': penalty });
    expect(lines[1]?.vatPercent).toBeUndefined();
  });

  test('the peak holds from 1 December, but not from before the contract, and a part month pays whole', () => {
    const earlier = [usageOf('2024-11', peakOf(90)), usageOf('2024-12', peakOf(70))];
    expect(capacity('2025-11', 20, { earlier })[0].quantity).toBe('70.000');
    expect(capacity('2025-11', 20, { earlier, contract: { firstDay: '2025-11-03' } })[0].amount).toBe(
      '50.00',
    );
    expect(
      capacity('2025-11', 20, {
        earlier,
        contract: { firstDay: '2025-11-03', continuesFrom: '2020-01-01' },
      })[0].quantity,
    ).toBe('70.000');
  });

  test('a point with no agreed capacity has what its fuse carries', () => {
    expect(summary(capacity('2025-09', 20, { point: { fuseA: 25, capacityKw: undefined } }))).toEqual({
      'capacity-fee': '17.250 43.13',
      'capacity-penalty': '2.750 10.31',
    });
  });
});
