import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { home, personalCodeOf, sheet } from '../support/data-migration.ts';
import { useService } from '../support/service.ts';

const service = useService();

test('an odd postcode in the customer sheet is warned of once, and is saved as given', async () => {
  const tenant = await Tenant.create(service);
  const postcodes = ['abc', '12', '1011', 'EE-10111', 'SW1A 1AA', '10 111', '75301', 'LV-1010'];
  const atPoint = {
    'Mõõtepunkti aadress': 'Kase 1',
    'Mõõtepunkti asula': 'Kose',
    'Mõõtepunkti sihtnumber': 'LV-1010',
  };
  const file = sheet(
    [
      ...postcodes.map((postcode, at) => home(at + 1, { 'Kliendi sihtnumber': postcode })),
      home(9, { 'Kliendi sihtnumber': '75301', ...atPoint }),
    ].map((row, at) => ({ ...row, 'Isiku- või registrikood': personalCodeOf(at) })),
  );
  const report = await tenant.post('/moving-in/dry-run', file);
  expect(report).toMatchObject({ errorCount: 0, warningCount: 6 });
  expect(report.warnings.map(({ line, column, detail }) => `${column}${line} ${detail}`)).toEqual([
    'G2 "abc" is not an Estonian postcode: leave it only if the address is abroad',
    expect.stringContaining('G3 "12" is not'),
    expect.stringContaining('G4 "01011" is not'),
    'G5 "EE-10111" is written 10111 in Estonia',
    expect.stringContaining('G6 "SW1A 1AA" is not'),
    'P10 "LV-1010" is not an Estonian postcode, which has five digits and does not start with 0',
  ]);
  expect((await tenant.post('/moving-in', file)).warnings).toEqual(report.warnings);
  expect((await tenant.get('/customers/c1')).address.postcode).toBe('abc');
});
