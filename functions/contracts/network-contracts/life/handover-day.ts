import * as z from 'zod';
import { withHandoverDay } from '../../../../domain/facts/contracts/handover.ts';
import { day } from '../../../../domain/values/fields.ts';
import { dayText } from '../../../../domain/values/format.ts';
import { earlier } from '../../../../domain/values/time/days.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { StagedTable } from '../../../platform/table/staged-table.ts';
import { contracts } from '../../items.ts';
import { requirePoint } from '../../reads.ts';
import { contractNotice } from '../notices.ts';
import { contractView } from '../routes.ts';
import { saveContracts } from '../save.ts';
import { amend, contractInPath } from './amend.ts';

export const handoverDayRoute = route({
  method: 'POST',
  path: '/contracts/{id}/handover-day',
  summary:
    'Change the day of the move or succession that ended this contract. Answers with the next contract.',
  callers: STAFF,
  params: contractInPath,
  body: z.strictObject({ firstDay: day.describe('Of the next contract. This one ends on the day before.') }),
  response: contractView,
  handle: (scope, { params, body: { firstDay } }) =>
    amend(scope, params.id, async (stored) => {
      // It keeps the point as first read, so that the save fails if either contract has changed since.
      const table = new StagedTable(scope);
      const staged = { ...scope, table };
      const point = await requirePoint(staged, stored.data.meteringPointEic);
      const { old, next } = withHandoverDay(point, params.id, firstDay);
      const changes = [
        {
          stored: await table.get(stored.key),
          contract: old,
          fromDay: earlier(old.lastDay!, stored.data.lastDay),
        },
        { stored: await table.get(contracts.key(next.id)), contract: next },
      ];
      await saveContracts(staged, changes, () => [
        old.ending!.reason === 'move'
          ? contractNotice(scope, { contract: old, point, stored }, 'contract-ending', {
              lastDay: dayText(old.lastDay!),
            })
          : contractNotice(scope, { contract: next, point, stored }, 'contract-inherited', {
              firstDay: dayText(firstDay),
            }),
      ]);
      await scope.table.commit(table.writes, table.events);
      return next;
    }),
});
