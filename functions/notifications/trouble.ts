import { say } from '../../domain/values/messages/message.ts';
import type { NewEvent } from '../../events/event.ts';
import { alertRaised, saying } from '../../events/notices.ts';
import type { Scope } from '../platform/scope.ts';
import type { Notification } from './items.ts';
import { alertIdOf, alerts } from './items.ts';
import { hasGone } from './recipients.ts';

/** The days until a cut or an end count from these notices, so staff must know at once if one has not gone out. */
const URGENT_NOTICES = new Map([
  ['disconnection-notice', 'disconnection'],
  ['breach-notice', 'disconnection'],
  ['contract-terminated', 'termination'],
]);

export const isUrgent = (kind: string) => URGENT_NOTICES.has(kind);

const TROUBLES = {
  due: { kind: 'disconnection-notice-delayed', code: 'alert.urgentNoticeDelayed' },
  'to-print': { kind: 'disconnection-notice-to-print', code: 'alert.urgentNoticeToPrint' },
  failed: { kind: 'disconnection-notice-failed', code: 'alert.urgentNoticeFailed' },
} as const;

export const FAILURE_ALERT = 'delivery-failed';
export const URGENT_ALERTS = new Set<string>(Object.values(TROUBLES).map(({ kind }) => kind));

/** What staff are told after a try. An alert's own mail raises none, or a dead mail server would never end them. */
export async function alertsOf(
  scope: Scope,
  { id, status, urgent, customerId, kind: noticeKind, recipients }: Notification,
): Promise<NewEvent[]> {
  if (!customerId || status === 'sent' || status === 'withheld') return [];
  if (!urgent) return status === 'failed' ? [await failureAlert(scope)] : [];
  const { kind, code } = TROUBLES[status];
  const notice = URGENT_NOTICES.get(noticeKind) ?? 'disconnection';
  const said = saying(
    say(code, { notice, customerId, reached: recipients?.some(hasGone) ? 'some' : 'none' }),
  );
  // A notice that a clerk has had tried again can fail again, a day or more later.
  const occasion = status === 'failed' ? scope.today : '';
  return [alertRaised.of({ id: `${kind}-${id}-${occasion}`, kind, ...said, path: `/notifications/${id}` })];
}

/** A dead mail server fails a month's invoices at once, so a day's failures share an alert until it is dismissed. */
async function failureAlert({ table, today }: Scope): Promise<NewEvent> {
  const idOf = (count: number) => `${FAILURE_ALERT}-${today}-${count}`;
  let count = 1;
  while ((await table.find(alerts.key(alertIdOf(idOf(count)))))?.dismissedAt) count++;
  return alertRaised.of({
    id: idOf(count),
    kind: FAILURE_ALERT,
    ...saying(say('alert.deliveriesFailed')),
    path: '/notifications?status=failed',
  });
}
