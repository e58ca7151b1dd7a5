import { worker } from '../platform/worker.ts';
import { monthlyPointsJob } from './monthly-points.ts';
import { pointCountJob } from './point-count.ts';
import { billingWatchJob } from './watch.ts';

export default worker('exports', [billingWatchJob, pointCountJob, monthlyPointsJob]);
