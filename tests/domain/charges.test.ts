import { expect, test } from 'vitest';
import { energySaleOf } from '../../domain/accounts/invoices/energy-sale.ts';
import { kindOf, ledgerAccountOf } from '../../domain/charges/rating/kind-of.ts';
import { byPackage } from '../../domain/formats/regulator/sales.ts';
import { PACK } from '../support/rating.ts';

const linesOf = (amounts) => Object.entries(amounts).map(([code, amount]) => ({ code, amount }));
const partsOf = (amounts) => energySaleOf(linesOf(amounts), '2025-09-01', PACK);

test("a pack's state fee goes with the energy if its seller bills it, and is spared for storage as the pack says", () => {
  expect(kindOf('balancing-fee', PACK)).toMatchObject({ part: 'energy', sells: 'electricity' });
  expect(kindOf('renewable-fee', PACK)).toMatchObject({ part: 'stateFees', sparesStorage: true });
  expect(kindOf('excise', PACK)).toMatchObject({ part: 'stateFees', sparesStorage: false });
});

test.each(['switching', 'fee-of-an-old-pack', 'constructor', 'transmissions', 'late-interest'])(
  '%s is no network fee',
  (code) => {
    const sold = { 'general-service': '10.00', 'transmission-day': '5.00', excise: '1.00' };
    const parts = { energy: '10.00', network: '5.00', stateFees: '1.00' };
    expect(partsOf(sold)).toMatchObject({ ...parts, other: undefined });
    expect(partsOf({ ...sold, [code]: '2.50' })).toMatchObject({ ...parts, other: '2.50' });
  },
);

test("a pack's own fee is not transmission, however it is named", () => {
  const pack = {
    ...PACK,
    stateFees: { 'transmission-levy': PACK.stateFees.excise },
    terms: [{ ...PACK.terms[0], charges: { 'transmission-study': {} } }],
  };
  const codes = ['transmission', 'transmission-night', 'transmission-levy', 'transmission-study'];
  const sales = codes.map((code) => ({ month: '2025-08', code, quantity: '100', net: '1.00' }));
  expect(byPackage(sales, pack)).toMatchObject([{ kwh: '200.000', m3: '0.000', net: '4.00' }]);
  expect(codes.filter((code) => kindOf(code, pack).reducedForVoltage)).toEqual(codes.slice(0, 2));
});

test("a line is booked by the pack's chart", () => {
  expect(ledgerAccountOf('excise', PACK.ledgerAccounts).code).toBe('2320');
  expect(ledgerAccountOf('constructor', PACK.ledgerAccounts)).toBeUndefined();
});
