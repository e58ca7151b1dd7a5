import type { NewEvent } from '../../events/event.ts';
import { alertRaised } from '../../events/notices.ts';
import type { Scope } from '../platform/scope.ts';
import type { Notification } from './items.ts';
import { alertIdOf, alerts } from './items.ts';
import { hasGone } from './recipients.ts';

const OF_CUT = { et: 'Katkestamise hoiatus', en: 'The disconnection notice' };

/** The days until a cut or an end count from these notices, so staff must know at once if one has not gone out. */
const URGENT_NOTICES = new Map([
  ['disconnection-notice', OF_CUT],
  ['breach-notice', OF_CUT],
  ['contract-terminated', { et: 'Ülesütlemise teade', en: 'The notice of termination' }],
]);

export const isUrgent = (kind: string) => URGENT_NOTICES.has(kind);

const TROUBLES = {
  due: {
    kind: 'disconnection-notice-delayed',
    et: 'ei läinud välja. Proovime uuesti; kontrollige kliendi aadressi.',
    en: 'did not go out. It will be tried again; check the address.',
  },
  'to-print': {
    kind: 'disconnection-notice-to-print',
    et: 'ootab trükkimist. Tehke trükipakk ja postitage see täna.',
    en: 'waits to be printed. Make a print batch and post it today.',
  },
  failed: {
    kind: 'disconnection-notice-failed',
    et: 'jäi saatmata. Ärge katkestage ühendust, kuni klient pole hoiatatud.',
    en: 'could not be sent. Do not disconnect until the customer has been warned.',
  },
};

const IN_PART = {
  et: ' Osale kliendi aadressidest läks see välja.',
  en: " It did go to some of the customer's addresses.",
};

export const FAILURE_ALERT = 'delivery-failed';
export const URGENT_ALERTS = new Set(Object.values(TROUBLES).map(({ kind }) => kind));

/** What staff are told after a try. An alert's own mail raises none, or a dead mail server would never end them. */
export async function alertsOf(
  scope: Scope,
  { id, status, urgent, customerId, kind: noticeKind, recipients }: Notification,
): Promise<NewEvent[]> {
  if (!customerId || status === 'sent' || status === 'withheld') return [];
  if (!urgent) return status === 'failed' ? [await failureAlert(scope)] : [];
  const { kind, et, en } = TROUBLES[status];
  const name = URGENT_NOTICES.get(noticeKind) ?? OF_CUT;
  const partly = recipients?.some(hasGone) ? IN_PART : { et: '', en: '' };
  const text = {
    et: `${name.et} kliendile ${customerId} ${et}${partly.et}`,
    en: `${name.en} to customer ${customerId} ${en}${partly.en}`,
  };
  // A notice that a clerk has had tried again can fail again, a day or more later.
  const occasion = status === 'failed' ? scope.today : '';
  return [alertRaised.of({ id: `${kind}-${id}-${occasion}`, kind, text, path: `/notifications/${id}` })];
}

/** A dead mail server fails a month's invoices at once, so a day's failures share an alert until it is dismissed. */
async function failureAlert({ table, today }: Scope): Promise<NewEvent> {
  const idOf = (count: number) => `${FAILURE_ALERT}-${today}-${count}`;
  let count = 1;
  while ((await table.find(alerts.key(alertIdOf(idOf(count)))))?.dismissedAt) count++;
  return alertRaised.of({
    id: idOf(count),
    kind: FAILURE_ALERT,
    text: {
      et: 'Mõni arve või teade jäi ka korduskatsete järel saatmata. Parandage aadress või saatmisviis ja proovige uuesti.',
      en: 'Some invoices or notices could not be sent, even after retries. Correct the address or the channel, and try again.',
    },
    path: '/notifications?status=failed',
  });
}
