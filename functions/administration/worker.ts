import { clockTicked } from '../../events/tenancy.ts';
import { on, worker } from '../platform/worker.ts';
import { countEndedMonths } from './monthly-points.ts';
import { countWhenDue } from './point-count.ts';
import { watchBilling } from './watch.ts';

export default worker('exports', [
  on(clockTicked, watchBilling),
  on(clockTicked, countWhenDue),
  on(clockTicked, countEndedMonths),
]);
