import type { Message } from '../../../domain/formats/datahub/message.ts';
import type { DayValues } from '../../../domain/formats/datahub/metering-data.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { dayOfMonth } from '../../../domain/values/time/days.ts';
import { fingerprintOf } from '../run.ts';

const PARTIAL = '~';

/** As a message keeps it: by the day of the month, and marked if the day has gaps. */
export const dayFingerprint = (values: DayValues): [string, string] => [
  String(dayOfMonth(values.day)),
  (values.isWhole ? '' : PARTIAL) + fingerprintOf(values),
];

export function hasWholeDay(message: Message | undefined, day: Day): boolean {
  const fingerprint = message?.days?.[dayOfMonth(day)];
  return fingerprint !== undefined && !fingerprint.startsWith(PARTIAL);
}
