import pMap from 'p-map';
import { customerErased } from '../../../events/personal-data.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import { removeFiles } from '../../platform/files.ts';
import { on } from '../../platform/worker.ts';
import { pdfsOf } from '../items.ts';
import { invoicesOf } from './holdings.ts';

/** The sheets are large downloads with many people in them. Each is made anew when it is asked for. */
export const eraseFiles = on(customerErased, async (scope, { customerId, recordsThrough }) => {
  const records = dataIn(await invoicesOf(scope, customerId));
  const expired = records.filter(({ invoice }) => invoice.issuedOn <= recordsThrough);
  await pMap(expired, ({ invoice }) => removeFiles(scope, pdfsOf(invoice.number)), CONCURRENCY);
  await removeFiles(scope, 'sheets/');
});
