import { connectionRequestChanged } from '../../events/connection-requests.ts';
import { contractChanged, supplyChanged } from '../../events/contracts.ts';
import type { EventType } from '../../events/event.ts';
import { connectionChanged, invoiceIssued } from '../../events/invoicing.ts';
import { meterDataImported } from '../../events/metering.ts';
import { outageRecorded } from '../../events/outages.ts';
import { readingsChanged } from '../../events/readings.ts';
import { webhooksDue } from '../../events/webhooks.ts';
import { allSellers } from '../contracts/queries.ts';
import type { Scope } from '../platform/scope.ts';
import { on, worker } from '../platform/worker.ts';
import { numberingJob } from './webhooks/feed/append.ts';
import { tellOfConnection, tellOfRequest } from './webhooks/feed/connections.ts';
import { importNewsJob, tellOfImport } from './webhooks/feed/imports.ts';
import { tellOfInvoice } from './webhooks/feed/invoices.ts';
import { outageNewsJob, tellOfOutage } from './webhooks/feed/outages.ts';
import { tellOfPoints, tellOfReadings } from './webhooks/feed/points.ts';
import { sendNow, webhookJob } from './webhooks/sending/job.ts';

/** A tenant with no sellers pays one empty read for an event, and writes nothing. */
const forSellers = <Data>(type: EventType<Data>, handle: (scope: Scope, data: Data) => Promise<void>) =>
  on(type, async (scope, data) => {
    if ((await allSellers(scope)).length > 0) await handle(scope, data);
  });

/** Turns what happened into each seller's feed, and sends that on to their webhooks. */
export default worker('notifications', [
  forSellers(supplyChanged, tellOfPoints),
  forSellers(contractChanged, tellOfPoints),
  forSellers(meterDataImported, tellOfImport),
  forSellers(readingsChanged, tellOfReadings),
  forSellers(invoiceIssued, tellOfInvoice),
  forSellers(outageRecorded, tellOfOutage),
  forSellers(connectionChanged, tellOfConnection),
  forSellers(connectionRequestChanged, tellOfRequest),
  on(webhooksDue, sendNow),
  numberingJob,
  outageNewsJob,
  importNewsJob,
  webhookJob,
]);
