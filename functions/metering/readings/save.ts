import pMap from 'p-map';
import type * as z from 'zod';
import type { Reading } from '../../../domain/facts/readings/reading.ts';
import { addReading } from '../../../domain/facts/readings/record.ts';
import { reachOf } from '../../../domain/facts/readings/spans.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { readingsReported } from '../../../events/readings.ts';
import { readingsChanged } from '../../../events/readings.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import { logOf } from '../../platform/log.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { checkNoFaultOn } from '../faults/guard.ts';
import { readings } from './items.ts';

const countedUpTo = (reading?: Reading) => reading?.change?.oldFinal ?? reading?.values;

/** Changes what is known of one day, and answers with that. */
export function changeReadings(scope: Scope, eic: string, day: Day, change: (known: Reading[]) => Reading[]) {
  const { table } = scope;
  return retryOnConflict(async () => {
    const stored = await table.get(readings.key(eic));
    const after = change(stored?.data ?? []);
    const [was, is] = [stored?.data, after].map((known) => known?.find((one) => one.day === day));
    if (was && !isSame(countedUpTo(was), countedUpTo(is))) await checkNoFaultOn(scope, eic, day);
    if (!isSame(after, stored?.data ?? [])) {
      await table.commit(
        [replace(readings.key(eic), stored, after)],
        [readingsChanged.of({ eic, fromDay: reachOf(after, day) })],
      );
    }
    return is;
  });
}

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
