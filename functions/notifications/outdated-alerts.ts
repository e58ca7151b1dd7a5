import pMap from 'p-map';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { isOutageAlertOutdated } from '../outages/queries.ts';
import { CONCURRENCY } from '../platform/batches.ts';
import { daily, done, job, more } from '../platform/jobs/job.ts';
import type { Scope } from '../platform/scope.ts';
import { remove } from '../platform/table/collection.ts';
import type { Paging } from '../platform/table/tenant-table.ts';
import { alertIdOf, alerts, openAlerts } from './items.ts';

const ALERTS_A_STEP = 100;

/** Of a page of the alerts that no one has dismissed: those whose cause stands, and those whose cause is gone. */
export async function openAlertPage(scope: Scope, paging: Paging) {
  const { items, next } = await scope.table.page(openAlerts, paging);
  const listed = items.map(({ data }) => data);
  const isOutdated = await pMap(
    listed,
    (one) =>
      isOutageAlertOutdated(scope, { ...one, wasRaisedAs: (id) => alertIdOf(id, one.urgent) === one.id }),
    CONCURRENCY,
  );
  return {
    items: listed.filter((_, at) => !isOutdated[at]),
    outdated: listed.filter((_, at) => isOutdated[at]),
    next,
  };
}

/** The list leaves such alerts out at once. This closes them, so that it need not look at them for ever. */
export const outdatedAlertsJob = job<string>({
  context: 'notifications',
  name: 'outdated-alerts',
  title: translatedOf(say('job.outdatedAlerts')),
  priority: 'background',
  schedule: daily,
  async step(scope, after) {
    const { outdated, next } = await openAlertPage(scope, { after, limit: ALERTS_A_STEP });
    for (const open of outdated)
      await scope.table.amend(alerts.key(open.id), (known = open) => ({
        data: known.dismissedAt ? known : { ...known, dismissedAt: instantText(scope.now), outdated: true },
        writes: [remove(openAlerts.key(open.id))],
      }));
    return next ? more(next) : done();
  },
});
