import { statementOf } from '../../../domain/accounts/ledger/statement.ts';
import { obstacles } from '../../../domain/formats/personal-data/obstacles.ts';
import type { PersonalRecord } from '../../../domain/formats/personal-data/record.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { amountText, decimal, sumOfAmounts } from '../../../domain/values/money.ts';
import { Books } from '../../ledger/books.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Payment } from '../payments/items.ts';
import { recordsOf } from './holdings.ts';

/** Of a transfer that paid for others too, only the customer's own share is theirs to see. */
function paymentView(payment: Payment, customerId: string) {
  const { receivedOn, status, shares, note } = payment;
  if (!shares || shares.every((share) => share.customerId === customerId))
    return { ...payment, staffNote: note };
  const own = shares.filter((share) => share.customerId === customerId);
  return { receivedOn, status, amount: amountText(sumOfAmounts(own)) };
}

export async function receivablesRecord(scope: Scope, customerId: string) {
  const { entries, payments, refunds, writeOffs } = await recordsOf(scope, customerId);
  return {
    ledger: entries.length > 0 ? statementOf(dataIn(entries), undefined, scope.today) : [],
    payments: dataIn(payments).map((payment) => paymentView(payment, customerId)),
    refunds: dataIn(refunds),
    writeOffs: dataIn(writeOffs).map((writeOff) => ({ ...writeOff, staffNote: writeOff.reason })),
  } satisfies Partial<PersonalRecord>;
}

/** What is unsettled, and the days of the bookings, from which they must be kept. */
export async function receivablesTies(scope: Scope, customerId: string) {
  const { entries, payments, refunds } = await recordsOf(scope, customerId);
  const { balance } = await new Books(scope).account(customerId);
  const others = dataIn(entries).filter(({ kind }) =>
    ['write-off', 'deposit', 'deposit-return'].includes(kind),
  );
  const unpaid = dataIn(refunds).filter(({ status }) => status === 'requested' || status === 'ordered');
  return {
    days: [...[...payments, ...refunds].map(({ day }) => day), ...others.map(({ bookedOn }) => bookedOn)],
    obstacles: [
      ...obstacles('balance', decimal(balance).isZero() ? [] : [balance]),
      ...obstacles('refund', idsOf(unpaid)),
    ],
  };
}
