import { contractChanged } from '../../events/contracts.ts';
import { noticeSent } from '../../events/delivery.ts';
import { invoiceRendered } from '../../events/invoicing.ts';
import { alertCleared, alertRaised, noticeDue } from '../../events/notices.ts';
import { webhookPaused } from '../../events/webhooks.ts';
import { on, worker } from '../platform/worker.ts';
import { clearAlert, raiseAlert } from './alerts.ts';
import { announceTo, announcementJob } from './announcements/announce.ts';
import { mailJob } from './deliver.ts';
import { clearTrouble } from './gone-out.ts';
import { outdatedAlertsJob } from './outdated-alerts.ts';
import { eraseLetters } from './personal/erase.ts';
import { sendInvoice, sendNotice } from './record.ts';
import { mailOwner } from './webhooks/owner-mail.ts';

export default worker('notifications', [
  on(invoiceRendered, (scope, { number }) => sendInvoice(scope, number)),
  on(noticeDue, sendNotice),
  on(alertRaised, raiseAlert),
  on(alertCleared, clearAlert),
  on(noticeSent, clearTrouble),
  eraseLetters,
  on(webhookPaused, mailOwner),
  on(contractChanged, (scope, { customerIds }) => announceTo(scope, customerIds)),
  mailJob,
  outdatedAlertsJob,
  announcementJob,
]);
