import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { basisOf } from '../../../domain/charges/wording/basis.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import type { PersonalRecord } from '../../../domain/formats/personal-data/record.ts';
import { inLanguage } from '../../../domain/values/messages/languages.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { Books } from '../../ledger/books.ts';
import { dataIn, itemsWhere } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import { unlawfulUses } from '../unlawful-use/items.ts';
import { chargesOf, invoicesOf } from './holdings.ts';

const invoiceView = (invoice: Invoice, language: Language) => ({
  ...invoice,
  lines: invoice.lines.map((line) => ({
    ...line,
    name: inLanguage(line.grounds.name, language),
    basis: basisOf(line, language),
  })),
});

export async function invoicingRecord(scope: Scope, { id, language }: Customer) {
  const { decisions = {} } = await new Books(scope).account(id);
  return {
    invoices: dataIn(await invoicesOf(scope, id)).map(({ invoice }) => invoiceView(invoice, language)),
    charges: dataIn(await chargesOf(scope, id)).map((charge) => ({ ...charge, charge: charge.code })),
    oldCorrections: Object.entries(decisions).map(([month, decided]) => ({
      month,
      ...decided,
      staffNote: decided.reason,
    })),
    unlawfulUses: dataIn(await itemsWhere(scope, unlawfulUses, ({ customerId }) => customerId === id)),
  } satisfies Partial<PersonalRecord>;
}
