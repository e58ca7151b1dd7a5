import * as z from 'zod';
import { day } from '../../../domain/values/fields.ts';
import { collection } from '../../platform/table/collection.ts';

/** A walk through all customers, under one version of the pack. */
const pass = z.object({
  subject: z.enum(['prices', 'terms']),
  from: day,
  packVersion: z.int(),
  /** The last customer dealt with. */
  cursor: z.string().optional(),
  /** Customers who have had a mail about it, in this pass or an earlier one. */
  told: z.int(),
  finishedOn: day.optional(),
});
export type Pass = z.infer<typeof pass>;
export type Topic = Pick<Pass, 'subject' | 'from'>;

export const nameOf = ({ subject, from }: Topic) => `${subject}-${from}`;

export const passes = collection('notifications', 'announcement', pass);

/** What a customer knows of a topic: hashes of what the last mail said of each package, or none once it is called off. */
const told = collection('notifications', 'told', z.object({ mails: z.int(), effects: z.array(z.string()) }));
export const toldKey = (customerId: string, topic: Topic) => told.of(customerId).key(nameOf(topic));
