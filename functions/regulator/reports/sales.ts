import { byPackage, chargeRow, chargesIn, packageRow } from '../../../domain/formats/regulator/sales.ts';
import { digestOf } from '../digest.ts';
import { report, yearQuery } from '../report.ts';

export const sales = report({
  name: 'sales',
  summary: 'Volumes and revenue by month and package, from the issued invoices',
  query: yearQuery,
  row: packageRow,
  make: async (scope, { year }) => ({ rows: byPackage(chargesIn(await digestOf(scope), year), scope.pack) }),
});

export const charges = report({
  name: 'sales/charges',
  summary: 'Volumes and revenue by month, package and charge, with corrections apart',
  query: yearQuery,
  row: chargeRow,
  make: async (scope, { year }) => ({ rows: chargesIn(await digestOf(scope), year) }),
});
