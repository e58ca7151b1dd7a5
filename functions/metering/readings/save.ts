import pMap from 'p-map';
import type * as z from 'zod';
import type { Reading, WaitingReading } from '../../../domain/facts/readings/reading.ts';
import { addReading } from '../../../domain/facts/readings/record.ts';
import { reachOf } from '../../../domain/facts/readings/spans.ts';
import { stillWaiting } from '../../../domain/facts/usage/reading-doubt.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { readingsReported } from '../../../events/readings.ts';
import { readingsChanged } from '../../../events/readings.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import { logOf } from '../../platform/log.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { checkNoFaultOn } from '../faults/guard.ts';
import { readings, waitingReadings } from './items.ts';

const countedUpTo = (reading?: Reading) => reading?.change?.oldFinal ?? reading?.values;

interface Register {
  known: Reading[];
  waiting: WaitingReading[];
}

/** Changes what is known of one day or waits for a clerk, and answers with what is known of that day. */
export function changeRegister(scope: Scope, eic: string, day: Day, change: (before: Register) => Register) {
  const { table } = scope;
  return retryOnConflict(async () => {
    // In this order, as the first item's revision guards both.
    const stored = await table.get(readings.key(eic));
    const waitingKey = waitingReadings.key(eic);
    const before = { known: stored?.data ?? [], waiting: (await table.find(waitingKey)) ?? [] };
    const { known, waiting: left } = change(before);
    const waiting = stillWaiting(left, known);
    const [was, is] = [before.known, known].map((all) => all.find((one) => one.day === day));
    if (was && !isSame(countedUpTo(was), countedUpTo(is))) await checkNoFaultOn(scope, eic, day);
    const events = isSame(known, before.known)
      ? []
      : [readingsChanged.of({ eic, fromDay: reachOf(known, day) })];
    const waits = isSame(waiting, before.waiting)
      ? []
      : [waiting.length > 0 ? put(waitingKey, waiting) : remove(waitingKey)];
    if (events.length + waits.length > 0)
      await table.commit([replace(readings.key(eic), stored, known), ...waits], events);
    return is;
  });
}

/** A reading that takes the place of a waiting one counts as received when that was. */
export const changeReadings = (
  scope: Scope,
  eic: string,
  day: Day,
  change: (known: Reading[], receivedOn: Day) => Reading[],
) =>
  changeRegister(scope, eic, day, ({ known, waiting }) => ({
    known: change(known, waiting.find((one) => one.day === day)?.receivedOn ?? scope.today),
    waiting,
  }));

/** A repeat of the event must not undo a clerk's later correction, so a day that has a reading keeps it. */
export async function takeReported(
  scope: Scope,
  reported: z.infer<typeof readingsReported.schema>,
): Promise<void> {
  const take = async ({ eic, ...fields }: (typeof reported.readings)[number]) => {
    const add = (known: Reading[]) =>
      known.some(({ day }) => day === fields.day) ? known : addReading(known, fields, scope.today);
    await changeReadings(scope, eic, fields.day, add).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      logOf(scope.settings).warn('A reported reading contradicts the recorded ones', {
        tenant: scope.tenant.id,
        eic,
        day: fields.day,
      });
    });
  };
  await pMap(reported.readings, take, CONCURRENCY);
}
