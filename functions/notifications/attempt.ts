import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Channel } from '../../domain/facts/contracts/channel.ts';
import { channelFor } from '../../domain/facts/contracts/channel.ts';
import type { MailAddresses } from '../../domain/facts/contracts/mail-addresses.ts';
import { addressesOf } from '../../domain/facts/contracts/mail-addresses.ts';
import { invoiceValues, pdfNameOf } from '../../domain/formats/delivery/invoice-values.ts';
import { estonianEInvoice } from '../../domain/formats/e-invoices/estonian.ts';
import { ublInvoice } from '../../domain/formats/e-invoices/ubl.ts';
import { invariant } from '../../domain/values/errors.ts';
import { findCustomer } from '../contracts/queries.ts';
import { pdfOf } from '../documents/invoice-pdf.ts';
import { findInvoice, findPdf, isCancelled } from '../invoicing/queries.ts';
import { compose } from '../platform/mail/compose.ts';
import type { Scope } from '../platform/scope.ts';
import { isSandbox } from '../tenancy/queries.ts';
import { AS_CANCELLED } from './cancelled.ts';
import { certificateFor } from './certificate.ts';
import { eInvoicePortOf } from './e-invoice-port.ts';
import type { Notification } from './items.ts';
import type { Reader } from './letter.ts';
import { letterOf, operatorOf } from './letter.ts';
import { hasGone, mailEach, reasonOf } from './recipients.ts';
import { sentFacts } from './sent.ts';

type Recipient = Reader & MailAddresses & { delivery?: Channel; wantsGasCertificate?: boolean };

/** One try, by the channel and to the address that the customer has now, so that a retry follows a correction. */
export async function attempt(scope: Scope, before: Notification): Promise<Notification> {
  const { customerId, invoiceNumber } = before;
  const reached = before.recipients?.filter(hasGone);
  const tried: Notification = {
    ...before,
    attempts: before.attempts + 1,
    to: undefined,
    recipients: reached?.length ? reached : undefined,
    lastError: undefined,
  };
  try {
    const recipient: Recipient | undefined = customerId
      ? await findCustomer(scope, customerId)
      : { ...operatorOf(scope), language: 'et' };
    invariant(recipient, 'a notification has its customer');
    const invoice = invoiceNumber ? await findInvoice(scope, invoiceNumber) : undefined;
    const channel = channelFor(invoice ? 'invoice' : 'notice', recipient);
    tried.channel = channel;
    // A first mail follows the issue at once, so only what has waited can have been cancelled meanwhile.
    const waits = channel === 'paper' || before.attempts > 0 || Boolean(before.channel);
    if (invoice && waits && (await isCancelled(scope, invoice))) return { ...tried, ...AS_CANCELLED };
    if (channel !== 'paper') tried.to = channel === 'mail' ? recipient.email : invoice?.buyer.code;

    const outcome = invoice
      ? await tryInvoice(scope, tried, channel, invoice, recipient)
      : await tryNotice(scope, tried, channel, recipient);
    return { ...tried, ...outcome, ...(hasGone(outcome) && sentFacts(scope, channel, invoice)) };
  } catch (error) {
    return { ...tried, status: 'due', lastError: reasonOf(error) };
  }
}

type Outcome = Pick<Notification, 'status' | 'wording' | 'recipients' | 'lastError'>;

async function tryNotice(
  scope: Scope,
  notice: Notification,
  channel: Channel,
  recipient: Recipient,
): Promise<Outcome> {
  const letter = await letterOf(scope, notice.kind, notice.values ?? {}, recipient);
  const wording = { subject: letter.subject, text: letter.text };
  if (channel === 'paper') return { status: 'to-print', wording };
  const mailTo = (id: string, email: string) => compose(scope, id, { ...recipient, email }, letter);
  return { ...(await mailEach(scope, notice, addressesOf(recipient), mailTo)), wording };
}

async function tryInvoice(
  scope: Scope,
  tried: Notification,
  channel: Channel,
  invoice: Invoice,
  recipient: Recipient,
): Promise<Outcome> {
  const { number, kind, buyer, language, operator } = invoice;
  const enclosed = recipient.wantsGasCertificate ? await certificateFor(scope, invoice, channel) : [];
  if (channel === 'paper') return { status: 'to-print' };
  if (channel === 'mail') {
    const bytes = await pdfOf(invoice, await findPdf(scope, invoice));
    const letter = await letterOf(
      scope,
      kind,
      invoiceValues(invoice),
      { name: buyer.name, language },
      { operator },
    );
    const pdfs = [{ fileName: pdfNameOf(invoice), bytes }, ...enclosed];
    const mailTo = (id: string, email: string) =>
      compose(scope, id, { ...recipient, email, language }, letter, ...pdfs);
    return mailEach(scope, tried, addressesOf(recipient), mailTo);
  }
  const xml = Buffer.from(channel === 'ubl' ? ublInvoice(invoice) : estonianEInvoice([invoice]));
  if (isSandbox(scope.tenant)) return { status: 'withheld' };
  await eInvoicePortOf(scope).handOver({ number, format: channel, buyerCode: buyer.code, xml });
  return { status: 'sent' };
}
