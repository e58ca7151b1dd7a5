import { worker } from '../platform/worker.ts';
import { privacyJobs } from '../privacy/jobs.ts';
import { reportJob } from './build.ts';
import { digestJob } from './digest.ts';

export default worker('exports', [digestJob, reportJob, ...privacyJobs]);
