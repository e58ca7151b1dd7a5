import { sellerReference } from '../../../domain/accounts/invoices/invoice.ts';
import type { Payer } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf, settle } from '../../../domain/accounts/ledger/settle.ts';
import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { weighedCluesOf } from '../../../domain/formats/bank/clues.ts';
import type { Details } from '../../../domain/formats/bank/statement.ts';
import type { Evidence, NamedInvoice, Party } from '../../../domain/formats/bank/whose.ts';
import { Decimal, decimal, isPositive } from '../../../domain/values/money.ts';
import { customerIdsBy, holdersOfReferences } from '../../contracts/queries.ts';
import { findInvoices } from '../../invoicing/queries.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { entriesOf } from '../../ledger/items.ts';
import type { Scope, Storage } from '../../platform/scope.ts';

export const MAX_CLUES = 30;
/** Some payers round their debt up. */
const ROUND_EUR = 10;

const asCustomer = (id: string): Payer => ({ kind: 'customer', id });
const asSeller = ({ eic }: Seller): Payer => ({ kind: 'seller', id: eic });

export const namedInvoices = (storage: Storage, numbers: string[]) =>
  findInvoices(storage, numbers.slice(0, MAX_CLUES));

/** Whom each of a payment's clues points to. */
export async function evidenceOf(
  scope: Scope,
  details: Details & { amount: string },
  sellers: readonly Seller[],
): Promise<Evidence> {
  const { referenceNumbers, invoiceNumbers, sure } = weighedCluesOf(details);
  const numbers = referenceNumbers.slice(0, MAX_CLUES);
  const holders = await holdersOfReferences(scope, numbers);
  const references = numbers.flatMap((number) => {
    const customerId = holders.get(number)?.customerId;
    const payers = customerId
      ? [asCustomer(customerId)]
      : sellers.filter((seller) => sellerReference(seller) === number).map(asSeller);
    return payers.map((payer) => ({ payer, number, isSure: sure.referenceNumbers.includes(number) }));
  });

  // Payers call their reference number the invoice's, and write the sum after the word for invoice.
  const isElse = (number: string) =>
    references.some((one) => one.number === number) ||
    (!sure.invoiceNumbers.includes(number) && decimal(details.amount).equals(number));
  const named = await namedInvoices(
    scope,
    invoiceNumbers.filter((number) => !isElse(number)),
  );
  const owing = await scope.table.findMany(accounts, [
    ...new Set(named.map(({ payer }) => accountIdOf(payer))),
  ]);
  // Invoices of several payers settle nothing, so one account's entries are enough.
  const debtor = references.length === 0 && named[0] ? accountIdOf(named[0].payer) : undefined;
  const settlement =
    debtor && isPositive(owing.get(debtor)?.balance ?? '0')
      ? settle(await entriesOf(scope, debtor), scope.pack)
      : undefined;
  const invoices = named.map(({ number, payer, total }): NamedInvoice => {
    const { balance } = owing.get(accountIdOf(payer)) ?? NEW_ACCOUNT;
    return {
      number,
      payer,
      isSure: sure.invoiceNumbers.includes(number),
      isOwing: isPositive(balance),
      isOpen: settlement !== undefined && isPositive(outstandingOf(settlement, number)),
      isWithinDebt: decimal(balance)
        .toNearest(ROUND_EUR, Decimal.ROUND_CEIL)
        .greaterThanOrEqualTo(details.amount),
      fitsSum: [total, balance].some((sum) => decimal(sum).equals(details.amount)),
    };
  });

  const partyOf = async (code?: string, name?: string): Promise<Party> => {
    const withCode = code ? (await customerIdsBy(scope, 'code', code)).map(asCustomer) : [];
    const byCode = [
      ...withCode,
      ...sellers.filter(({ history }) => history.some((facts) => code && facts.code === code)).map(asSeller),
    ];
    const byName =
      name && byCode.length === 0 ? (await customerIdsBy(scope, 'name', name)).map(asCustomer) : [];
    return { hasCode: Boolean(code), byCode, byName };
  };
  // The sender does not count against a sure reference, which most payments have, and a name only against a number.
  const isSure = references.some((one) => one.isSure);
  const hasNumber = references.length + invoices.length > 0;
  return {
    references,
    invoices,
    sender: await (isSure
      ? partyOf()
      : partyOf(details.payerCode, hasNumber ? details.payerName : undefined)),
    ultimate: await partyOf(details.ultimateCode, details.ultimateName),
  };
}
