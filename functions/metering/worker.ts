import { readingsReported } from '../../events/readings.ts';
import { on, worker } from '../platform/worker.ts';
import { readingRemindersJob } from './readings/reminders.ts';
import { takeReported } from './readings/save.ts';
import { uploadJob } from './uploads/work.ts';

export default worker('metering', [on(readingsReported, takeReported), readingRemindersJob, uploadJob]);
