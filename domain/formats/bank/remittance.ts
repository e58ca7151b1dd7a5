import type { Euros } from '../../values/money.ts';
import { amountText, decimal, sum } from '../../values/money.ts';
import type { Element } from '../xml/read-xml.ts';
import { allAt, textAt } from '../xml/read-xml.ts';
import type { Part, Remitted } from './statement.ts';
import { STATEMENT_LIMITS, compact } from './statement.ts';

/** So that taking one sharing back and making another is one transaction. */
export const MAX_SHARES = 12;

/** What a transfer says that it pays, where it has several `Strd` blocks that name something. */
export function remittedIn(transaction: Element | undefined): Remitted[] | undefined {
  const items = allAt(transaction, 'RmtInf/Strd').flatMap((block): Remitted[] => {
    const code = (path: string) =>
      compact(textAt(block, path) ?? '').slice(0, STATEMENT_LIMITS.referenceCharacters) || undefined;
    const item = {
      referenceNumber: code('CdtrRefInf/Ref'),
      document: code('RfrdDocInf/Nb'),
      amount: amountIn(block),
    };
    return Object.values(item).some(Boolean) ? [item] : [];
  });
  return items.length > 1 ? items : undefined;
}

/** A sum that is not plainly euros and cents counts as not given: the entry's own amount is what came. */
function amountIn(block: Element): string | undefined {
  const [paid, credited, due] = ['RmtdAmt', 'CdtNoteAmt', 'DuePyblAmt'].map((name) => {
    const [stated] = allAt(block, `RfrdDocAmt/${name}`);
    const isEuros = stated && compact(stated.attributes.Ccy ?? 'EUR') === 'EUR';
    return isEuros && /^-?\d{1,12}(\.\d{1,2}0{0,3})?$/.test(stated.text) ? decimal(stated.text) : undefined;
  });
  const isCreditNote = textAt(block, 'RfrdDocInf/Tp/CdOrPrtry/Cd') === 'CREN';
  const amount = isCreditNote
    ? (paid ?? credited ?? due)?.abs().negated()
    : (paid ?? due?.minus(credited ?? 0) ?? credited?.abs().negated());
  return amount && amountText(amount);
}

/** Each item's sum. One that is missing is what the others leave. Undefined unless they make the transfer to the cent. */
export function sumsOf(items: readonly Remitted[], total: Euros): Euros[] | undefined {
  const given = items.flatMap(({ amount }) => amount ?? []);
  const rest = total.minus(sum(given));
  const missing = items.length - given.length;
  const isWhole = missing === 0 ? rest.isZero() : missing === 1 && rest.greaterThan(0);
  return isWhole ? items.map(({ amount }) => (amount ? decimal(amount) : rest)) : undefined;
}

/** A transfer with more items than a payment can have shares is taken as a batch, with a payment for each. */
export function inShareableParts(part: Part): Part[] {
  const { remitted = [], ...rest } = part;
  const sums = remitted.length > MAX_SHARES ? sumsOf(remitted, part.amount) : undefined;
  if (!sums?.every((amount) => amount.greaterThan(0))) return [part];
  return remitted.map(({ referenceNumber, document }, at) => ({
    ...rest,
    amount: sums[at]!,
    referenceNumber,
    text: document && `arve nr ${document}`,
  }));
}
