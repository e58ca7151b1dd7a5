import pMap from 'p-map';
import { isInYear, sortedBy } from '../../../domain/formats/regulator/columns.ts';
import { localTime, registerRow, registerRowOf } from '../../../domain/formats/regulator/register.ts';
import { outagePage, resolvedOf } from '../../outages/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { collect } from '../passes.ts';
import { pseudonymsOf } from '../pseudonyms.ts';
import { report, yearQuery } from '../report.ts';

export const outageRegister = report({
  name: 'outages',
  summary: 'The outage register: every record that began in the year, withdrawn ones too',
  query: yearQuery,
  row: registerRow,
  async make(scope, { year }) {
    const names = await pseudonymsOf(scope);
    const rows = await collect(scope, { pages: outagePage, limit: 50 }, (page) =>
      pMap(
        page.filter(({ outage }) => isInYear(year, localTime(outage.startedAt))),
        async (record) =>
          registerRowOf({ ...record, ...(await resolvedOf(scope, record)) }, scope.now, names),
        CONCURRENCY,
      ),
    );
    return { rows: sortedBy(rows, (row) => [row.startedAt, row.outage]) };
  },
});
