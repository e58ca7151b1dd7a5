import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { MAX_SHARES, sumsOf } from '../../../domain/formats/bank/remittance.ts';
import type { Details, Remitted } from '../../../domain/formats/bank/statement.ts';
import type { Finding } from '../../../domain/formats/bank/whose.ts';
import { whoseIs } from '../../../domain/formats/bank/whose.ts';
import { amountText, decimal, sumOfAmounts } from '../../../domain/values/money.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Match } from './book.ts';
import { evidenceOf } from './evidence.ts';
import type { Owner, Payment } from './items.ts';

type Transfer = Details & { amount: string };
type Found = Extract<Finding, { by: string }>;
/** A match, or why there is none. */
type Outcome = Match | Pick<Payment, 'waitsBecause'>;

const ownerOf = ({ payer, invoiceNumber }: Pick<Found, 'payer' | 'invoiceNumber'>): Owner => ({
  [payer.kind === 'seller' ? 'sellerEic' : 'customerId']: payer.id,
  invoiceNumber,
});

export async function matchOf(
  scope: Scope,
  transfer: Transfer,
  sellers: readonly Seller[],
): Promise<Outcome> {
  const split = transfer.remitted && (await splitOf(scope, transfer, transfer.remitted, sellers));
  if (split) return split;
  const finding = whoseIs(await evidenceOf(scope, transfer, sellers));
  return finding.payer ? { ...ownerOf(finding), by: finding.by } : { waitsBecause: finding.disagreement };
}

/** A share for each item that the transfer lists. Undefined where they leave it to be judged as a whole. */
async function splitOf(
  scope: Scope,
  { amount }: Transfer,
  items: Remitted[],
  sellers: readonly Seller[],
): Promise<Outcome | undefined> {
  if (items.length > MAX_SHARES) return { waitsBecause: 'sums-do-not-add-up' };
  const given = sumsOf(items, decimal(amount));
  const findings = await Promise.all(
    items.map(async ({ referenceNumber, document, amount: stated }, at) => {
      const own = given ? amountText(given[at]!) : (stated ?? amount);
      const item = { referenceNumber, text: document && `arve nr ${document}`, amount: own };
      return whoseIs(await evidenceOf(scope, item, sellers));
    }),
  );
  const found = findings.filter((finding): finding is Found => finding.payer !== undefined);
  if (found.length === 0) return undefined;
  // A credit note of the payer's own numbering only lessens the sum.
  const isOthers = ({ referenceNumber, amount: own }: Remitted, at: number) => {
    const finding = findings[at]!;
    return !finding.payer && (referenceNumber ?? (own ? !own.startsWith('-') : finding.disagreement));
  };
  if (items.some(isOthers)) return { waitsBecause: 'unknown-share' };

  const isOnePayers = new Set(found.map(({ payer }) => accountIdOf(payer))).size === 1;
  const sums = found.length === items.length ? given : undefined;
  const shares =
    sums && sharesOf(found.map((finding, at) => ({ ...finding, amount: amountText(sums[at]!) })));
  if (shares && shares.length > 1) return { shares, by: found[0]!.by };
  if (shares) return { ...shares.map(({ amount: _, ...owner }) => owner)[0], by: found[0]!.by };
  return isOnePayers ? { ...ownerOf(found[0]!), by: found[0]!.by } : { waitsBecause: 'sums-do-not-add-up' };
}

/** A credit note lessens its own payer's share. Undefined if it would have to lessen another's. */
function sharesOf(items: (Found & { amount: string })[]) {
  const groups = [...Map.groupBy(items, ({ payer }) => accountIdOf(payer)).values()].flatMap((own) =>
    own.some(({ amount }) => amount.startsWith('-'))
      ? [own.map((item) => ({ ...item, invoiceNumber: undefined }))]
      : [...Map.groupBy(own, ({ invoiceNumber }) => invoiceNumber).values()],
  );
  const shares = groups.map((own) => ({
    ...ownerOf(own[0]!),
    amount: amountText(sumOfAmounts(own)),
  }));
  return shares.some(({ amount }) => amount.startsWith('-'))
    ? undefined
    : shares.filter(({ amount }) => !decimal(amount).isZero());
}
