import pMap from 'p-map';
import { customerErased } from '../../../events/personal-data.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import { removeFiles } from '../../platform/files.ts';
import { on } from '../../platform/worker.ts';
import { invoiceKey, invoiceNumbers, pdfsOf } from '../items.ts';

/** The sheets are large downloads with many people in them. Each is made anew when it is asked for. */
export const eraseFiles = on(customerErased, async (scope, { customerId, recordsThrough }) => {
  const numbers = await scope.table.all(invoiceNumbers.of(customerId));
  const records = dataIn(await scope.table.getMany(numbers.map(invoiceKey)));
  const expired = records.filter(({ invoice }) => invoice.issuedOn <= recordsThrough);
  await pMap(expired, ({ invoice }) => removeFiles(scope, pdfsOf(invoice.number)), CONCURRENCY);
  await removeFiles(scope, 'sheets/');
});
