import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { on, worker } from '../platform/worker.ts';
import { personalChores } from '../privacy/jobs.ts';
import { buildWaiting } from './build.ts';

/** Less than the time between ticks. The rest of the function's time is for writing a file, which cannot be paused. */
const READING_MS = 4 * MINUTE_MS;

/** The routes' function may not publish an event, so the builder finds its work in the log at each tick. */
export default worker('exports', [
  on(clockTicked, (scope) => {
    const until = Date.now() + READING_MS;
    return buildWaiting({ ...scope, hasTime: () => scope.hasTime() && Date.now() < until });
  }),
  ...personalChores,
]);
