import {
  breachRow,
  breachRows,
  voltageRow,
  voltageRows,
} from '../../../domain/formats/regulator/breaches.ts';
import { isInYear } from '../../../domain/formats/regulator/columns.ts';
import { reconciliationRow, reconciliationRows } from '../../../domain/formats/regulator/reconciliation.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import { findBilledMonths } from '../../invoicing/queries.ts';
import { pointOutagePage, voltageBreachPage } from '../../outages/queries.ts';
import { digestOf } from '../digest.ts';
import type { ReportScope } from '../passes.ts';
import { collect } from '../passes.ts';
import { pseudonymsOf } from '../pseudonyms.ts';
import { report, yearQuery } from '../report.ts';

async function breachesIn(scope: ReportScope, year: number | undefined) {
  const broken = await collect(scope, { pages: pointOutagePage }, (page) =>
    page
      .flatMap(({ reductions, unpaid = [] }) => [...reductions, ...unpaid])
      .filter(({ month }) => isInYear(year, month))
      .map(({ act: _, ...needed }) => needed),
  );
  const [digest, months, names] = await Promise.all([
    digestOf(scope),
    findBilledMonths(scope),
    pseudonymsOf(scope),
  ]);
  const billing = { months, today: scope.today, outageRules: scope.pack.outageRules };
  return { digest, rows: breachRows(broken, digest, { year, names, ...billing }) };
}

export const breaches = report({
  name: 'breaches',
  summary: 'Every broken outage limit: the sum owed, the sum credited, and whether that was in time',
  query: yearQuery,
  row: breachRow,
  make: (scope, { year }) => breachesIn(scope, year),
});

export const voltageBreaches = report({
  name: 'voltage-breaches',
  summary: 'Each point and month with a confirmed voltage breach, and what was credited for it',
  query: yearQuery,
  row: voltageRow,
  async make(scope, { year }) {
    const confirmed = await collect(scope, { pages: voltageBreachPage }, (page) => page);
    const [digest, names] = await Promise.all([digestOf(scope), pseudonymsOf(scope)]);
    return { rows: voltageRows(confirmed, digest, { year, names, thisMonth: monthOf(scope.today) }) };
  },
});

export const reconciliation = report({
  name: 'reconciliation',
  summary: 'By month: reductions owed against those credited and to come, and revenue against the invoices',
  query: yearQuery,
  row: reconciliationRow,
  async make(scope, { year }) {
    const { rows, digest } = await breachesIn(scope, year);
    return { rows: reconciliationRows(rows, digest, year) };
  },
});
