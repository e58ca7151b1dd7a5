import type { Consent } from '../../../domain/facts/outages/consent.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { startOfDay } from '../../../domain/values/time/local-time.ts';
import { Collection } from '../../platform/table/collection.ts';

/** Of an outage, by point. `asked` counts the mails, each of which needs an id of its own. */
export const consents = new Collection<Consent & { asked: number }>('outages', 'consent');

/** By outage: the day after which its answers are looked at. */
export const answersDue = new Collection<{ outageId: string; answerBy: Day }>('outages', 'answers-due');

export const CONSENT_JOB = { context: 'outages', name: 'outage-consent-warnings' } as const;
export const answersOverAt = (answerBy: Day) => startOfDay(addDays(answerBy, 1));
