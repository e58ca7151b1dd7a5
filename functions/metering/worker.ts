import { uploadCompleted } from '../../events/metering.ts';
import { readingsReported } from '../../events/readings.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { on, worker } from '../platform/worker.ts';
import { askForReadings } from './readings/reminders.ts';
import { takeReported } from './readings/save.ts';
import { openUploads } from './uploads/items.ts';
import { workOn } from './uploads/work.ts';

export default worker('metering', [
  on(readingsReported, takeReported),
  on(clockTicked, askForReadings),
  on(uploadCompleted, (scope, { uploadId }) => workOn(scope, uploadId)),
  on(clockTicked, async (scope) => {
    for (const id of await scope.table.all(openUploads)) await workOn(scope, id);
  }),
]);
