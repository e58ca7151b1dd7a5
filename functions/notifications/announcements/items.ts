import type { Subject } from '../../../domain/charges/notices/periods.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

export interface Topic {
  subject: Subject;
  from: Day;
}

/** A walk through all customers, under one version of the pack. */
export interface Pass extends Topic {
  packVersion: number;
  /** The last customer dealt with. */
  cursor?: string;
  /** Customers who have had a mail about it, in this pass or an earlier one. */
  told: number;
  finishedOn?: Day;
}

/** What a customer knows of a topic. */
export interface Told {
  mails: number;
  /** Hashes of what the last mail said of each package. Empty once it has been called off. */
  effects: string[];
}

export const nameOf = ({ subject, from }: Topic) => `${subject}-${from}`;

export const passes = new Collection<Pass>('notifications', 'announcement');

const told = new Collection<Told>('notifications', 'told');
export const toldKey = (customerId: string, topic: Topic) => told.of(customerId).key(nameOf(topic));
