import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Channel } from '../../domain/facts/contracts/channel.ts';
import { say } from '../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../events/notices.ts';
import { findCertificate } from '../metering/queries.ts';
import type { Download } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';

/** For a customer who has asked for it. Where it cannot go with the invoice, the invoice goes all the same, and staff are told. */
export async function certificateFor(scope: Scope, invoice: Invoice, channel: Channel): Promise<Download[]> {
  const { number, month, customerId, use, cancels } = invoice;
  if (cancels || !use.some(({ gas }) => gas)) return [];
  const certificate = channel === 'mail' && (await findCertificate(scope, month));
  if (certificate) return [certificate];
  const alert = {
    id: `gas-certificate-${number}`,
    kind: 'gas-certificate',
    ...saying(say('alert.gasCertificateNotEnclosed', { customerId, month, number })),
    path: `/customers/${customerId}`,
  };
  await scope.table.commit([], [alertRaised.of(alert)]);
  return [];
}
