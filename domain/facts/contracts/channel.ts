import * as z from 'zod';

/** `e-invoice` is the Estonian standard 1.2, and `ubl` is Peppol BIS Billing 3.0. */
export const channel = z.enum(['mail', 'e-invoice', 'ubl', 'paper']);
export type Channel = z.infer<typeof channel>;

/** An invoice goes as the customer chose. A notice goes by mail wherever there is an address, as that is sooner. */
export function channelFor(
  what: 'invoice' | 'notice',
  { delivery = 'mail', email }: { delivery?: Channel; email?: string },
): Channel {
  if (what === 'invoice' && delivery !== 'mail') return delivery;
  return email ? 'mail' : 'paper';
}
