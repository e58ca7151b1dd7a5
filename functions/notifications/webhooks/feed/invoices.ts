import * as z from 'zod';
import { CATALOGUE } from '../../../../domain/formats/webhooks/catalogue.ts';
import { findInvoice } from '../../../invoicing/queries.ts';
import type { Scope } from '../../../platform/scope.ts';
import { collection } from '../../../platform/table/collection.ts';
import { tellDifference, toldAs } from './told.ts';

/** By number. */
const toldInvoices = collection('notifications', 'told-invoice', toldAs(z.literal(true)));

export async function tellOfInvoice(scope: Scope, { number }: { number: string }): Promise<void> {
  const invoice = await findInvoice(scope, number);
  if (invoice?.payer.kind !== 'seller') return;
  const type = 'invoice.issued';
  // Parsing leaves out all that the payload does not name.
  const news = { type, sellerEic: invoice.payer.id, data: CATALOGUE[type].data.parse(invoice) } as const;
  await tellDifference(scope, toldInvoices.key(number), () =>
    Promise.resolve({ state: true as const, news: [news] }),
  );
}
