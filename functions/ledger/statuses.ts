import { Conflict } from '../../domain/values/errors.ts';
import type { Key } from '../../domain/values/messages/message.ts';
import { joined, named, say } from '../../domain/values/messages/message.ts';

type StatusIn<Name> = Name extends `bookingStatus.${infer Rest}` ? Rest : never;
type Status = StatusIn<Key>;

export const statusOf = (status: Status) => named(status, say(`bookingStatus.${status}`));

export function checkStatus({ id, status }: { id: string; status: Status }, ...wanted: Status[]): void {
  if (wanted.includes(status)) return;
  throw new Conflict(
    say('booking.wrongStatus', { id, status: statusOf(status), wanted: joined(wanted, ' or ') }),
  );
}
