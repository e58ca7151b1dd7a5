import { contractsOwingReading, openReadingDays } from '../../../domain/facts/readings/wanted.ts';
import { dayText, placeValues } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { noticeDue } from '../../../events/notices.ts';
import { pointPage } from '../../contracts/queries.ts';
import { batchesOf, unique } from '../../platform/batches.ts';
import { daily, done, job, more } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { readingsByPoint, waitingByPoint } from './find.ts';
import { reminderPassKey } from './items.ts';

const POINTS_A_STEP = 500;

/** Once a day, asks for each reading that is owed and can still come in time. A notice's id has it sent only once. */
export const readingRemindersJob = job({
  context: 'metering',
  name: 'reading-reminders',
  title: translatedOf(say('job.readingReminders')),
  priority: 'normal',
  schedule: daily,
  step: askNextPoints,
});

async function askNextPoints(scope: Scope) {
  const { table, today, pack } = scope;
  const days = openReadingDays(today, pack);
  if (days.length === 0) return done();
  const pass = await table.get(reminderPassKey);
  const cursor = pass && pass.data.day >= today ? pass.data.cursor : undefined;
  if (cursor === null) return done();
  const { items, next } = await pointPage(scope, { after: cursor, limit: POINTS_A_STEP });
  const owed = items.flatMap(({ data: point }) =>
    days.flatMap((due) =>
      contractsOwingReading(point, due.day, pack).map((contract) => ({ ...due, point, contract })),
    ),
  );
  const eics = unique(owed.map(({ point }) => point.eic));
  const sent = await Promise.all([readingsByPoint(scope, eics), waitingByPoint(scope, eics)]);
  const notices = owed
    .filter(({ point, day }) => !sent.some((known) => known.get(point.eic)?.some((one) => one.day >= day)))
    .map(({ point, contract, day, dueOn }) =>
      noticeDue.of({
        id: `reading-${point.eic}-${day}${contract.firstDay > day ? '-opening' : ''}`,
        kind: 'reading-due',
        customerId: contract.customerId,
        values: { ...placeValues(point), day: dayText(day), dueOn: dayText(dueOn) },
      }),
    );
  for (const batch of batchesOf(notices, MAX_TRANSACTION_ITEMS)) await table.commit([], batch);
  const writes = [replace(reminderPassKey, pass, { day: today, cursor: next ?? null })];
  return next ? more(undefined, { writes }) : done({ writes });
}
