import { contractChanged } from '../../events/contracts.ts';
import { invoiceRendered } from '../../events/invoicing.ts';
import { alertCleared, alertRaised, noticeDue } from '../../events/notices.ts';
import { clockTicked, packActivated } from '../../events/tenancy.ts';
import { webhookPaused } from '../../events/webhooks.ts';
import { on, worker } from '../platform/worker.ts';
import { clearAlert, raiseAlert } from './alerts.ts';
import { announce, announceTo } from './announcements/announce.ts';
import { deliverDue } from './deliver.ts';
import { eraseLetters } from './personal/erase.ts';
import { sendInvoice, sendNotice } from './record.ts';
import { mailOwner } from './webhooks/owner-mail.ts';

export default worker('notifications', [
  on(invoiceRendered, (scope, { number }) => sendInvoice(scope, number)),
  on(noticeDue, sendNotice),
  on(alertRaised, raiseAlert),
  on(alertCleared, clearAlert),
  eraseLetters,
  on(webhookPaused, mailOwner),
  on(packActivated, announce),
  on(contractChanged, (scope, { customerIds }) => announceTo(scope, customerIds)),
  on(clockTicked, async (scope) => {
    await deliverDue(scope);
    await announce(scope);
  }),
]);
