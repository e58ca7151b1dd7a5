import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Channel } from '../../domain/facts/contracts/channel.ts';
import { inEachLanguage } from '../../domain/values/format.ts';
import { alertRaised } from '../../events/notices.ts';
import { findCertificate } from '../metering/queries.ts';
import type { Download } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';

/** For a customer who has asked for it. Where it cannot go with the invoice, the invoice goes all the same, and staff are told. */
export async function certificateFor(scope: Scope, invoice: Invoice, channel: Channel): Promise<Download[]> {
  const { number, month, customerId, use, cancels } = invoice;
  if (cancels || !use.some(({ gas }) => gas)) return [];
  const certificate = channel === 'mail' && (await findCertificate(scope, month));
  if (certificate) return [certificate];
  const { et, en } = inEachLanguage((format) => format.month(month));
  const text = {
    et: `Klient ${customerId} soovib gaasi kvaliteeditunnistust (${et}), kuid arvele ${number} ei saanud seda lisada. Saatke see eraldi.`,
    en: `Customer ${customerId} wants the certificate of gas quality for ${en}, which could not go with invoice ${number}. Send it apart.`,
  };
  const alert = {
    id: `gas-certificate-${number}`,
    kind: 'gas-certificate',
    text,
    path: `/customers/${customerId}`,
  };
  await scope.table.commit([], [alertRaised.of(alert)]);
  return [];
}
