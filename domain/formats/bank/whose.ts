import type { Payer } from '../../accounts/ledger/entry.ts';
import { accountIdOf } from '../../accounts/ledger/entry.ts';

export const DISAGREEMENTS = [
  'several-references',
  'several-invoices',
  'reference-against-invoice',
  'payer-against-number',
  'ultimate-debtor-differs',
  'invoice-does-not-fit',
  'several-with-code',
] as const;
export type Disagreement = (typeof DISAGREEMENTS)[number];

/** A number in a payment that is someone's. It is sure if it is written so that it can be nothing else. */
interface Named {
  payer: Payer;
  isSure: boolean;
}

export interface NamedInvoice extends Named {
  number: string;
  /** Its payer owes anything at all. */
  isOwing: boolean;
  /** Some of this very invoice is unpaid. Only looked up where no reference number decides. */
  isOpen: boolean;
  /** The payment is no more than its payer owes, but for rounding up. */
  isWithinDebt: boolean;
  /** The payment is its total, or all that its payer owes. */
  fitsSum: boolean;
}

/** Those who have a party's code, and those who have its name. */
export interface Party {
  hasCode: boolean;
  byCode: Payer[];
  byName: Payer[];
}

export interface Evidence {
  references: Named[];
  invoices: NamedInvoice[];
  sender: Party;
  /** On whose behalf the sender pays. */
  ultimate: Party;
}

export type Finding =
  | { payer: Payer; by: 'reference' | 'invoice-number' | 'payer-code'; invoiceNumber?: string }
  | { payer?: undefined; disagreement?: Disagreement };

const countOf = (payers: Payer[]) => new Set(payers.map(accountIdOf)).size;
const has = (payers: Payer[], payer: Payer) => payers.some((one) => accountIdOf(one) === accountIdOf(payer));
const payersOf = (named: Named[]) => named.map(({ payer }) => payer);
const knownAs = ({ byCode, byName }: Party) => (byCode.length > 0 ? byCode : byName);
const isAnother = (party: Party, payer: Payer) => knownAs(party).length > 0 && !has(knownAs(party), payer);

/** By a reference number, then by an invoice's number, then by the payer's code. Clues that disagree settle nothing. */
export function whoseIs(evidence: Evidence): Finding {
  const { references, invoices, ultimate } = evidence;
  const finding =
    references.length > 0
      ? byReference(evidence)
      : invoices.length > 0
        ? byInvoice(evidence)
        : byPayerCode(evidence);
  if (!finding.payer) return finding;
  if (isAnother(ultimate, finding.payer)) return { disagreement: 'ultimate-debtor-differs' };
  return { ...finding, invoiceNumber: invoices.find(({ payer }) => has([payer], finding.payer))?.number };
}

/** Anyone may pay another's bill with its reference number, so the sender counts only against a doubtful one. */
function byReference({ references, invoices, sender, ultimate }: Evidence): Finding {
  if (countOf(payersOf(references)) > 1) return { disagreement: 'several-references' };
  const { payer } = references[0]!;
  if (invoices.some((one) => one.isSure && one.isOwing && !has([one.payer], payer)))
    return { disagreement: 'reference-against-invoice' };
  const isBacked =
    references.some(({ isSure }) => isSure) || has([...payersOf(invoices), ...knownAs(ultimate)], payer);
  return !isBacked && isAnother(sender, payer)
    ? { disagreement: 'payer-against-number' }
    : { payer, by: 'reference' };
}

/** An invoice's number has no check digit, and nearly any small number is someone's. */
function byInvoice({ invoices, sender, ultimate }: Evidence): Finding {
  if (countOf(payersOf(invoices)) > 1) return { disagreement: 'several-invoices' };
  const { payer } = invoices[0]!;
  const party = knownAs(ultimate).length > 0 ? ultimate : sender;
  if (isAnother(party, payer)) return { disagreement: 'payer-against-number' };
  const fits =
    has(knownAs(party), payer) ||
    invoices.some(({ isOpen, isWithinDebt, isSure, fitsSum }) =>
      isSure ? (isOpen && isWithinDebt) || fitsSum : isOpen && fitsSum,
    );
  return fits ? { payer, by: 'invoice-number' } : { disagreement: 'invoice-does-not-fit' };
}

function byPayerCode({ sender, ultimate }: Evidence): Finding {
  const payers = (ultimate.hasCode ? ultimate : sender).byCode;
  if (countOf(payers) > 1) return { disagreement: 'several-with-code' };
  if (payers[0]) return { payer: payers[0], by: 'payer-code' };
  return sender.byCode.length > 0 ? { disagreement: 'ultimate-debtor-differs' } : {};
}
