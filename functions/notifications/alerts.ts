import * as z from 'zod';
import { id } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import type { alertRaised } from '../../events/notices.ts';
import { asStored, gathered, listFrom, listOf, pageQuery, pagingOf } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { put, remove, update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { alert, alertIdOf, alerts, openAlerts } from './items.ts';
import { openAlertPage } from './outdated-alerts.ts';
import { sendOnce } from './record.ts';
import { FAILURE_ALERT, URGENT_ALERTS } from './trouble.ts';

/** Lists the alert until a clerk dismisses it or its cause is gone, and mails it to the operator's own address. */
export async function raiseAlert(scope: Scope, raised: z.infer<typeof alertRaised.schema>): Promise<void> {
  const urgent = URGENT_ALERTS.has(raised.kind) || undefined;
  const name = alertIdOf(raised.id, urgent);
  const open = { ...raised, id: name, urgent, raisedAt: instantText(scope.now) };
  await scope.table.amend(
    alerts.key(name),
    (known) =>
      (!known || known.outdated === true) && { data: open, writes: [put(openAlerts.key(name), open)] },
  );
  // Mail is no way to say that mail fails, though an urgent alert is worth the try.
  if (raised.kind === FAILURE_ALERT) return;
  await sendOnce(scope, { id: `alert-${name}`, kind: 'alert', values: { text: raised.text } });
}

/** As if it were dismissed. One that is raised only after this is never listed as open. */
export function clearAlert({ table, now }: Scope, raised: z.infer<typeof alertRaised.schema>) {
  const name = alertIdOf(raised.id, URGENT_ALERTS.has(raised.kind));
  const at = instantText(now);
  return table.amend(alerts.key(name), (known) => ({
    data: { ...raised, id: name, raisedAt: at, dismissedAt: at, ...known },
    writes: [remove(openAlerts.key(name))],
  }));
}

export const alertRoutes = [
  route({
    method: 'GET',
    path: '/alerts',
    summary: "List what the operator's staff have been warned of: by default, what no one has dismissed",
    callers: STAFF,
    query: pageQuery.extend({ status: z.enum(['open', 'all']).default('open') }),
    response: listOf(alert),
    handle: async (scope, { query }) =>
      query.status === 'open'
        ? gathered(scope, query, (after) => openAlertPage(scope, { after, limit: query.limit }))
        : listFrom(await scope.table.page(alerts, pagingOf(query)), asStored),
  }),
  route({
    method: 'POST',
    path: '/alerts/{id}/dismissal',
    summary: 'Mark an alert as dealt with',
    callers: STAFF,
    params: z.object({ id }),
    response: alert,
    handle: ({ table, now }, { params }) =>
      retryOnConflict(async () => {
        const stored = found(await table.get(alerts.key(params.id)), say('alert.unknown', { id: params.id }));
        const dismissed = { dismissedAt: instantText(now), ...stored.data, outdated: undefined };
        await table.commit([update(stored, dismissed), remove(openAlerts.key(params.id))]);
        return dismissed;
      }),
  }),
];
