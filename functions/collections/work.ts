import { connectionRequestReported } from '../../events/connection-requests.ts';
import { contractChanged } from '../../events/contracts.ts';
import { noticeSent } from '../../events/delivery.ts';
import { connectionChanged, paymentBooked } from '../../events/invoicing.ts';
import { outageRecorded, serviceDone, serviceDropped, serviceMarkedDone } from '../../events/outages.ts';
import { on } from '../platform/worker.ts';
import { takeReportedRequest } from './connection-requests/receive.ts';
import { reviewRequests } from './connection-requests/review.ts';
import { clearNotRecorded, closeWithDeadline } from './deadlines.ts';
import { checkOutageForNotice } from './debt/check-outage.ts';
import { countFromSending } from './debt/notice-sent.ts';
import { debtJob, reviewCasesOf, reviewWarned } from './debt/review.ts';
import { watchNewcomers } from './debt/standing.ts';
import { eraseCollections } from './personal.ts';

export const collectionsWork = [
  debtJob,
  on(paymentBooked, (scope, { customerId }) => reviewCasesOf(scope, customerId)),
  on(contractChanged, async (scope, { customerIds, meteringPoints }) => {
    await reviewWarned(scope, customerIds);
    await reviewRequests(scope, meteringPoints);
    await watchNewcomers(scope, meteringPoints);
  }),
  on(connectionChanged, (scope, { eic }) => watchNewcomers(scope, [eic])),
  on(serviceMarkedDone, closeWithDeadline),
  on(serviceDone, clearNotRecorded),
  on(serviceDropped, clearNotRecorded),
  on(noticeSent, countFromSending),
  on(outageRecorded, (scope, { outageId }) => checkOutageForNotice(scope, outageId)),
  on(connectionRequestReported, takeReportedRequest),
  eraseCollections,
];
