import * as z from 'zod';
import { consent } from '../../../domain/facts/outages/consent.ts';
import { day } from '../../../domain/values/fields.ts';
import { collection } from '../../platform/table/collection.ts';

/** Of an outage, by point. `asked` counts the mails, each of which needs an id of its own. */
export const consents = collection('outages', 'consent', consent.extend({ asked: z.int() }));

/** By outage: the day after which its answers are looked at. */
export const answersDue = collection(
  'outages',
  'answers-due',
  z.object({ outageId: z.string(), answerBy: day }),
);
