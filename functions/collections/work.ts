import { connectionRequestReported } from '../../events/connection-requests.ts';
import { noticeSent } from '../../events/delivery.ts';
import { paymentBooked } from '../../events/invoicing.ts';
import { outageRecorded } from '../../events/outages.ts';
import { on } from '../platform/worker.ts';
import { takeReportedRequest } from './connection-requests/receive.ts';
import { checkOutageForNotice } from './debt/check-outage.ts';
import { countFromSending } from './debt/notice-sent.ts';
import { debtJob, reviewAccount } from './debt/review.ts';
import { eraseCollections } from './personal.ts';

export const collectionsWork = [
  debtJob,
  on(paymentBooked, (scope, { customerId }) => reviewAccount(scope, customerId)),
  on(noticeSent, countFromSending),
  on(outageRecorded, (scope, { outageId }) => checkOutageForNotice(scope, outageId)),
  on(connectionRequestReported, takeReportedRequest),
  eraseCollections,
];
