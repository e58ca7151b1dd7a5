import { customerErased } from '../../events/personal-data.ts';
import { on } from '../platform/worker.ts';
import { erasureJob } from './erasure.ts';
import { exportJob, removeExport } from './export.ts';

export const privacyJobs = [
  exportJob,
  erasureJob,
  on(customerErased, async (scope, { customerId }) => {
    for (const reader of ['staff', 'customer'] as const) await removeExport(scope, customerId, reader);
  }),
];
