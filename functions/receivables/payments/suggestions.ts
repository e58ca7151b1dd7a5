import * as z from 'zod';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { cluesOf } from '../../../domain/formats/bank/clues.ts';
import type { Details } from '../../../domain/formats/bank/statement.ts';
import { nearReferences } from '../../../domain/values/identifiers.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { customerIdsBy, findCustomers, holdersOfReferences } from '../../contracts/queries.ts';
import type { Storage } from '../../platform/scope.ts';
import { customersPayingFrom } from './bank-accounts.ts';
import { MAX_CLUES, namedInvoices } from './evidence.ts';

export const suggestionReason = z.enum([
  'a payment from the same account was theirs',
  'the same code',
  'the same name',
  'it is paid on their behalf',
  'it has their reference number',
  'it names their invoice',
  'their reference number is one slip away',
  'it is just what they owe',
]);
type Reason = z.infer<typeof suggestionReason>;

/** The customers whom an unmatched payment may be from, with the reasons, the likeliest first. */
export async function suggestionsFor(storage: Storage, details: Details) {
  const {
    payerName,
    payerCode,
    payerIban,
    ultimateName,
    ultimateCode,
    referenceNumber = '',
    remitted = [],
  } = details;
  const listed = remitted.map(
    ({ referenceNumber: own = '', document = '' }) => `viide ${own}; arve nr ${document};`,
  );
  const clues = cluesOf({ referenceNumber, text: [details.text, ...listed].join(' ') });
  const typed = /^\d{3,20}$/.test(referenceNumber) ? nearReferences(referenceNumber) : [];
  const holders = async (numbers: string[]) =>
    [...(await holdersOfReferences(storage, numbers)).values()].map(({ customerId }) => customerId);
  const invoices = await namedInvoices(storage, clues.invoiceNumbers);
  const byReason: Partial<Record<Reason, string[]>> = {
    'a payment from the same account was theirs': payerIban
      ? await customersPayingFrom(storage, payerIban)
      : [],
    'the same code': payerCode ? await customerIdsBy(storage, 'code', payerCode) : [],
    'the same name': payerName ? await customerIdsBy(storage, 'name', payerName) : [],
    'it is paid on their behalf': [
      ...(ultimateCode ? await customerIdsBy(storage, 'code', ultimateCode) : []),
      ...(ultimateName ? await customerIdsBy(storage, 'name', ultimateName) : []),
    ],
    'it has their reference number': await holders(clues.referenceNumbers.slice(0, MAX_CLUES)),
    'it names their invoice': invoices.map(({ customerId }) => customerId),
    'their reference number is one slip away': await holders(typed),
  };
  const reasons = suggestionReason.options.flatMap((reason) =>
    [...new Set(byReason[reason])].map((id) => ({ id, reason })),
  );
  const customers = await findCustomers(storage, idsOf(reasons));
  return [...Map.groupBy(reasons, ({ id }) => id)]
    .map(([customerId, own]) => ({
      customerId,
      name: customers.get(customerId)!.name,
      invoiceNumber: invoices.find(({ payer }) => accountIdOf(payer) === customerId)?.number,
      reasons: own.map(({ reason }) => reason),
    }))
    .toSorted((one, other) => other.reasons.length - one.reasons.length);
}
