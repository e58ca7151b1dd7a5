import { daysOwed } from '../../../domain/formats/datahub/deadlines.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import { monthsOf } from '../../../domain/values/time/periods.ts';
import { pointPages } from '../../contracts/queries.ts';
import { deadlineAlert } from '../alerts.ts';
import type { Task } from '../items.ts';
import type { Run } from '../run.ts';
import { hasWholeDay } from '../send/fingerprints.ts';
import { dataIdOf } from './metering-data.ts';

const POINTS_A_STEP = 500;
const EXAMPLES = 3;

/** Goes by the points and not by the messages, since data that never came has no message. */
export async function* checkDeadline(
  run: Run,
  task: Extract<Task, { kind: 'deadline' }>,
): AsyncGenerator<Task> {
  const { deadline } = task;
  let { late = { count: 0, examples: [] } } = task;
  for await (const page of pointPages(run.scope, { after: task.after, pageSize: POINTS_A_STEP })) {
    const owed = page.items
      .map(({ data }) => ({
        eic: data.eic,
        days: daysOwed(data, deadline).filter((day) => day >= run.feed.firstDay),
      }))
      .filter(({ days }) => days.length > 0);
    const known = await run.messages(
      owed.flatMap(({ eic }) => monthsOf(deadline).map((month) => dataIdOf(eic, month))),
    );
    const lacking = owed
      .filter(
        ({ eic, days }) => !days.every((day) => hasWholeDay(known.get(dataIdOf(eic, monthOf(day))), day)),
      )
      .map(({ eic }) => eic);
    late = {
      count: late.count + lacking.length,
      examples: [...late.examples, ...lacking].slice(0, EXAMPLES),
    };
    if (page.next) yield { ...task, after: page.next, late };
  }
  if (late.count > 0) await run.commit([], [deadlineAlert(deadline, late)]);
}
