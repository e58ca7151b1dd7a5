import * as z from 'zod';
import { translatedText } from '../domain/values/messages/languages.ts';
import type { Message } from '../domain/values/messages/message.ts';
import { message } from '../domain/values/messages/message.ts';
import { translatedOf } from '../domain/values/messages/words.ts';
import { defineEvent } from './event.ts';

/** Text that is the same in any language, or is worded in each. */
const value = z.union([z.string(), translatedText]);
export type NoticeValues = Record<string, z.infer<typeof value>>;

/** A customer is to be told something. It holds the facts as they then stood, and one `id` is sent once. */
export const noticeDue = defineEvent(
  'notice.due',
  1,
  z.object({
    id: z.string(),
    kind: z.string(),
    customerId: z.string(),
    values: z.record(z.string(), value),
    forMonth: z.string().optional().describe('It promises something on the invoice for this month'),
  }),
);

/** The operator's staff should look at something. One `id` is raised once. */
export const alertRaised = defineEvent(
  'alert.raised',
  1,
  z.object({
    id: z.string(),
    kind: z.string(),
    text: translatedText,
    ...message.partial().shape,
    path: z.string().optional(),
  }),
);

/** An alert's code and parameters, with their words in each language. */
export const saying = (said: Message) => ({ ...said, text: translatedOf(said) });

/** The cause of an alert is gone. It repeats the alert, since it may overtake it. */
export const alertCleared = defineEvent('alert.cleared', 1, alertRaised.schema);
