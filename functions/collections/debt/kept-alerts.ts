import * as z from 'zod';
import type { Day } from '../../../domain/values/time/days.ts';
import { alertCleared, alertRaised } from '../../../events/notices.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, replace } from '../../platform/table/collection.ts';

type Alert = z.infer<typeof alertRaised.schema>;

/** By what it is about: the alert that stands, and how many have gone before it, since an id is raised only once. */
const keptAlerts = collection(
  'invoicing',
  'kept-alert',
  z.object({ alert: alertRaised.schema.optional(), lastDay: z.string().optional(), gone: z.int() }),
);

const numbered = (alert: Alert, gone: number) =>
  gone ? { ...alert, id: `${alert.id}-again-${gone}` } : alert;

/** Makes this the one alert about a subject, through `lastDay` if that is given. With none, it clears what there was. */
export async function keepAlertIn(
  books: Books,
  subject: string,
  alert?: Alert,
  lastDay?: Day,
): Promise<void> {
  const stored = await books.scope.table.get(keptAlerts.key(subject));
  const { alert: kept, gone: before = 0 } = stored?.data ?? {};
  if (kept?.id === alert?.id) return;
  const gone = kept ? before + 1 : before;
  if (kept) books.announce(alertCleared.of(numbered(kept, before)));
  if (alert) books.announce(alertRaised.of(numbered(alert, gone)));
  books.add(replace(keptAlerts.key(subject), stored, { alert, lastDay: alert && lastDay, gone }));
}

export const keepAlert = (scope: Scope, subject: string, alert?: Alert) =>
  inBooks(scope, (books) => keepAlertIn(books, subject, alert));

export async function clearLapsedAlerts(scope: Scope): Promise<void> {
  for await (const { key, data } of scope.table.items(keptAlerts))
    if (data.lastDay && data.lastDay < scope.today) await keepAlert(scope, key.id);
}
