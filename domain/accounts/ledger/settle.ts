import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Decimal, decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { LedgerEntry } from './entry.ts';
import { effectOf } from './entry.ts';

/** Something that the payer owes or has owed: an invoice, a deposit, or money paid out to them. */
export interface Claim {
  /** An invoice's number, or else the entry's id. */
  id: string;
  entry: LedgerEntry;
  dueOn: Day;
  principal: Decimal;
  left: { costs: Decimal; principal: Decimal };
  /** What has been paid of the principal, and when. */
  payments: { day: Day; amount: Decimal }[];
  disputed?: Decimal;
  /** On an invoice that sells gas: the most of it that can be unpaid. */
  gas?: Decimal;
  writtenOff?: Decimal;
}

interface Credit {
  entry: LedgerEntry;
  left: Decimal;
}

export interface Settlement {
  claims: Map<string, Claim>;
  /** Oldest due first. */
  open: Claim[];
  /** Payments and credit notes that no claim has used up. */
  credits: Credit[];
  /** The entries that count. */
  entries: LedgerEntry[];
  undoneBy: Map<string, LedgerEntry>;
}

/** Less than this costs more to ask for than it brings. */
export const TRIFLE_EUR = '1.00';

const DEFAULT_ORDER = ['costs', 'named', 'oldest'] as const;
const COSTS = ['costs'] as const;
const WHOLE = ['costs', 'principal'] as const;
type Part = (typeof WHOLE)[number];

export const dayOf = (entry: LedgerEntry) => entry.valueOn ?? entry.bookedOn;
export const leftOf = ({ left }: Claim) => left.costs.plus(left.principal);

/**
 * Which payment paid what. It is never stored, but worked out from an account's entries in the order of their days, so
 * that a payment recorded late, or undone, leaves everything as if it had been known from the start.
 */
export function settle(all: readonly LedgerEntry[], pack: Pack): Settlement {
  const undoneBy = new Map(all.flatMap((entry) => (entry.undoes ? [[entry.undoes, entry] as const] : [])));
  const entries = all
    .filter(({ id, undoes }) => !undoes && !undoneBy.has(id))
    .toSorted((one, other) => dayOf(one).localeCompare(dayOf(other)));
  const state: Settlement = { claims: new Map(), open: [], credits: [], entries, undoneBy };
  for (const entry of entries) {
    const amount = effectOf(entry);
    if (entry.gasCredited) creditGas(state, decimal(entry.gasCredited));
    if (amount.greaterThan(0)) addClaim(state, entry, amount);
    else if (amount.lessThan(0)) state.credits.push({ entry, left: amount.negated() });
    else if (entry.disputed) markDisputed(state, entry.invoiceNumber!, entry.disputed);
    if (state.open.length === 0 || state.credits.length === 0) continue;
    for (const credit of state.credits) apply(state, credit, dayOf(entry), pack);
    state.open = state.open.filter(({ left }) => !left.principal.isZero() || !left.costs.isZero());
    state.credits = state.credits.filter(({ left }) => left.greaterThan(0));
  }
  return state;
}

function creditGas({ open }: Settlement, credited: Decimal): void {
  let left = credited;
  for (const claim of open.filter(({ gas }) => gas)) {
    const taken = Decimal.min(left, gasLeftOf(claim)!);
    claim.gas = gasLeftOf(claim)!.minus(taken);
    left = left.minus(taken);
  }
}

function markDisputed({ claims }: Settlement, number: string, amount: string): void {
  const claim = claims.get(number);
  if (claim) claim.disputed = decimal(amount).plus(claim.disputed ?? 0);
}

function addClaim({ claims, open }: Settlement, entry: LedgerEntry, amount: Decimal): void {
  const { dueOn = dayOf(entry), costs = '0', gas } = entry.claim ?? {};
  const principal = amount.minus(costs);
  const claim = {
    id: entry.invoiceNumber ?? entry.id,
    entry,
    dueOn,
    principal,
    left: { costs: decimal(costs), principal },
    payments: [],
    gas: gas === undefined ? undefined : decimal(gas),
  };
  claims.set(claim.id, claim);
  open.splice(open.findLastIndex((other) => other.dueOn <= dueOn) + 1, 0, claim);
}

/**
 * Costs, interest and penalties of all invoices first, due or not; then the invoice that is named; then the oldest due.
 * Gas is paid after all that is owed for the network. Money goes to a disputed part last of all, or else paying a later
 * invoice would leave that very invoice overdue.
 */
function apply({ claims, open }: Settlement, credit: Credit, day: Day, pack: Pack): void {
  const { kind, invoiceNumber = '' } = credit.entry;
  const pay = (claim: Claim, parts: readonly Part[], spared?: Decimal) => {
    for (const part of parts) {
      if (claim.left[part].isZero()) continue;
      const payable = spared ? leftOf(claim).minus(spared).clamp(0, claim.left[part]) : claim.left[part];
      const amount = Decimal.min(credit.left, payable);
      if (amount.isZero()) continue;
      credit.left = credit.left.minus(amount);
      claim.left[part] = claim.left[part].minus(amount);
      if (part === 'principal') claim.payments.push({ day, amount });
      if (kind === 'write-off') claim.writtenOff = amount.plus(claim.writtenOff ?? 0);
    }
  };
  const named = claims.get(invoiceNumber);
  // A write-off or a returned deposit is no payment, and is for its own claim above all.
  if (named && (kind === 'write-off' || kind === 'deposit-return')) pay(named, WHOLE);
  const isPayment = kind !== 'credit-note';
  const order = [...(termsOn(pack, day).paymentOrder?.order ?? DEFAULT_ORDER), 'oldest'];
  const payInOrder = (sparesGas: boolean) => {
    const gasOf = ({ gas }: Claim) => (sparesGas ? gas : undefined);
    for (const step of order) {
      if (step === 'named' && named) pay(named, WHOLE, gasOf(named));
      for (const claim of step === 'named' ? [] : open) {
        if (credit.left.isZero()) return;
        const disputed = isPayment ? claim.disputed : undefined;
        pay(claim, step === 'costs' ? COSTS : WHOLE, gasOf(claim)?.plus(disputed ?? 0) ?? disputed);
      }
    }
  };
  if (open.some(({ gas }) => gas)) payInOrder(true);
  payInOrder(false);
  for (const claim of open) if (!credit.left.isZero()) pay(claim, WHOLE);
}

/** What is unpaid of the gas on an invoice that sells it. The network's part is paid first. */
export const gasLeftOf = ({ gas, left }: Claim) => gas && Decimal.min(gas, left.principal);

/** What is unpaid of an invoice, or as a negative sum, what is unused of a credit note. */
export function outstandingOf({ claims, credits }: Settlement, number: string): Decimal {
  const claim = claims.get(number);
  if (claim) return leftOf(claim);
  return (
    credits
      .find(({ entry }) => entry.kind === 'credit-note' && entry.invoiceNumber === number)
      ?.left.negated() ?? decimal(0)
  );
}
