import * as z from 'zod';
import { invariant } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { DAY_MS, addDays } from '../../../domain/values/time/days.ts';
import { dayAt, startOfDay } from '../../../domain/values/time/local-time.ts';
import type { Storage } from '../scope.ts';
import type { Write } from '../table/collection.ts';
import { collection, inEveryContext, replace } from '../table/collection.ts';
import { HttpRefusal } from './problem.ts';

export const CUSTOMER = ['customer'] as const;

const doneTodayOf = inEveryContext((owner) => collection(owner, 'done-today', z.int()));

export function ownId({ caller }: Storage): string {
  invariant(caller?.customerId, 'only a customer gets here');
  return caller.customerId;
}

/** The write that counts one more of something that a customer may do only so often in a real day. */
export async function counted(
  storage: Storage,
  thing: string,
  most: number,
  refusal: Message,
): Promise<Write> {
  const { table } = storage;
  const today = dayAt(Date.now());
  const key = doneTodayOf(table.owner).of(ownId(storage)).key(today, thing);
  const stored = await table.get(key);
  const count = stored?.data ?? 0;
  if (count >= most) {
    const waitMs = startOfDay(addDays(today, 1)) - Date.now();
    throw new HttpRefusal(429, refusal, waitMs);
  }
  return { ...replace(key, stored, count + 1), expiresAt: Date.now() + 2 * DAY_MS };
}
