import type { Invoice, InvoiceLine } from '../../accounts/invoices/invoice.ts';
import { explained } from '../../accounts/invoices/invoice.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Customer } from '../../facts/contracts/parties.ts';
import type { Address } from '../../values/fields.ts';
import type { Day } from '../../values/time/days.ts';

/** Stands where a text is required and has been erased. */
export const ERASED = '—';
export const NO_ADDRESS: Address = { street: ERASED, city: ERASED, postcode: ERASED };

/** Only what an accounting record must name. A late correction still reaches them, on paper. */
export function restricted(customer: Customer, today: Day): Customer {
  const { id, kind, name, code, vatNumber, address, language, referenceNumber, erasedOn } = customer;
  const kept = {
    id,
    kind,
    name,
    code,
    vatNumber,
    delivery: 'paper' as const,
    address,
    language,
    referenceNumber,
  };
  return { ...kept, restrictedOn: customer.restrictedOn ?? today, erasedOn };
}

/** The id stays, as contracts, invoices and entries hang on it. The kind stays, as past months are priced by it. */
export function erased(customer: Customer, today: Day): Customer {
  return {
    ...restricted(customer, today),
    name: ERASED,
    code: ERASED,
    vatNumber: undefined,
    address: NO_ADDRESS,
    language: 'et',
    referenceNumber: ERASED,
    erasedOn: customer.erasedOn ?? today,
  };
}

/** Without what tells of the person and bears on no sum. */
export const bareContract = ({
  heatedHome: _,
  holderDiedOn: _died,
  dataConsents: _consents,
  ...contract
}: Contract): Contract => ({
  ...contract,
  ending: contract.ending && { ...contract.ending, note: undefined, otherwise: undefined },
});

/** Its number, days and sums stay, so the series has no gap and every report adds up as before. */
export function erasedInvoice(invoice: Invoice): Invoice {
  return {
    ...invoice,
    buyer: { kind: invoice.buyer.kind, name: ERASED, code: ERASED, address: NO_ADDRESS },
    referenceNumber: invoice.payer.kind === 'seller' ? invoice.referenceNumber : ERASED,
    use: invoice.use.map((use) => ({ ...use, address: NO_ADDRESS })),
    lines: invoice.lines.map(withoutClerksWords),
  };
}

function withoutClerksWords(line: InvoiceLine): InvoiceLine {
  const { oneOff, cancellation, correction } = line.grounds;
  if (!oneOff && !cancellation && !correction?.pastReachBecause) return line;
  const grounds = {
    ...line.grounds,
    oneOff: oneOff && { id: oneOff.id },
    cancellation: cancellation && { ...cancellation, reason: ERASED },
    correction: correction && { ...correction, pastReachBecause: correction.pastReachBecause && ERASED },
  };
  return explained({ ...line, grounds });
}
