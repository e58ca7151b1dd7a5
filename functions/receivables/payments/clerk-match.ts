import * as z from 'zod';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { MAX_SHARES } from '../../../domain/formats/bank/remittance.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { eic, id, sumOfMoney } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import { findSeller } from '../../contracts/queries.ts';
import { findInvoice } from '../../invoicing/queries.ts';
import { customerOf } from '../../ledger/booked-routes.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Match } from './book.ts';
import { payerOf } from './book.ts';
import type { Owner } from './items.ts';

export const owner = z.strictObject({
  customerId: id.optional(),
  sellerEic: eic.optional().describe('In place of a customer, for joint invoices'),
  invoiceNumber: id.optional().describe('The invoice that the payer names'),
});

export const matchFields = owner.extend({
  shares: z
    .array(owner.extend({ amount: sumOfMoney }))
    .min(2)
    .max(MAX_SHARES)
    .optional()
    .describe('For one transfer that pays for several payers or invoices'),
  other: z.literal(true).optional().describe('It has nothing to do with our invoices'),
});

async function checkOwner(scope: Scope, { customerId, sellerEic, invoiceNumber }: Owner): Promise<void> {
  if (!customerId === !sellerEic) throw invalidField('customerId', say('payment.needsOnePayer'));
  if (customerId) await customerOf(scope, customerId);
  else if (!(await findSeller(scope, sellerEic!)))
    throw invalidField('sellerEic', say('seller.unknown', { eic: sellerEic! }));
  if (!invoiceNumber) return;
  const invoice = await findInvoice(scope, invoiceNumber);
  if (!invoice || accountIdOf(invoice.payer) !== accountIdOf(payerOf({ customerId, sellerEic })!))
    throw invalidField('invoiceNumber', say('payment.notPayersInvoice', { invoiceNumber }));
}

export async function matchFrom(scope: Scope, fields: z.infer<typeof matchFields>): Promise<Match> {
  const { other, shares, ...named } = fields;
  if ((other ?? shares) && Object.keys(fields).length > 1)
    throw invalidField(other ? 'other' : 'shares', say('payment.matchedInTwoWays'));
  for (const one of other ? [] : (shares ?? [named])) await checkOwner(scope, one);
  return { ...named, shares, by: 'clerk' };
}

export function checkShares({ shares }: Match, amount: string): void {
  const total = shares && amountText(sumOfAmounts(shares));
  if (total && total !== amount)
    throw invalidField('shares', say('payment.sharesDoNotAddUp', { total, amount }));
}
