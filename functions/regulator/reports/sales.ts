import { nameOfCode } from '../../../domain/charges/rating/kind-of.ts';
import { byPackage, chargeRow, chargesIn, packageRow } from '../../../domain/formats/regulator/sales.ts';
import { worded } from '../../../domain/values/messages/words.ts';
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
  async make(scope, { year }, language) {
    const rows = chargesIn(await digestOf(scope), year);
    return {
      rows: language
        ? rows.map((row) => ({ ...row, code: worded(nameOfCode(row.code, scope.pack), language) }))
        : rows,
    };
  },
});
