import { nameOfKind } from '../../../domain/facts/outages/service.ts';
import { isInYear, sortedBy } from '../../../domain/formats/regulator/columns.ts';
import { serviceRow, serviceRowOf } from '../../../domain/formats/regulator/service.ts';
import { inLanguage } from '../../../domain/values/messages/languages.ts';
import { debtCutDeadlines } from '../../collections/queries.ts';
import { serviceRequestPage } from '../../outages/queries.ts';
import { collect } from '../passes.ts';
import { pseudonymsOf } from '../pseudonyms.ts';
import { report, yearQuery } from '../report.ts';

export const serviceDeadlines = report({
  name: 'service-deadlines',
  summary: 'Every service deadline that falls in the year, and whether it was met',
  query: yearQuery,
  row: serviceRow,
  async make(scope, { year }, language) {
    const names = await pseudonymsOf(scope);
    const forDebt = await debtCutDeadlines(scope);
    const rows = await collect(scope, { pages: serviceRequestPage }, (page) =>
      page
        .filter(({ dueOn }) => isInYear(year, dueOn))
        .map((request) => (forDebt.has(request.id) ? { ...request, cause: 'non-payment' as const } : request))
        .map((request) => ({
          ...serviceRowOf(request, scope.today, names),
          ...(language && { kind: inLanguage(nameOfKind(request, scope.pack), language) }),
        })),
    );
    return { rows: sortedBy(rows, (row) => [row.dueOn, row.request]) };
  },
});
