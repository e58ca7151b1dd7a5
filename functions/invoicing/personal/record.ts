import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { statementOf } from '../../../domain/accounts/ledger/statement.ts';
import { basisOf } from '../../../domain/charges/wording/basis.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import type { PersonalRecord } from '../../../domain/formats/personal-data/record.ts';
import type { Language } from '../../../domain/values/fields.ts';
import { amountText, sum } from '../../../domain/values/money.ts';
import { isOwnDispute } from '../../collections/self-service.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Payment } from '../../receivables/payments/items.ts';
import { recordsOf } from './holdings.ts';

export { moneyStanding } from './unsettled.ts';

const invoiceView = (invoice: Invoice, language: Language) => ({
  ...invoice,
  lines: invoice.lines.map((line) => ({
    ...line,
    name: line.grounds.name[language],
    basis: basisOf(line, language),
  })),
});

/** Of a transfer that paid for others too, only the customer's own share is theirs to see. */
function paymentView(payment: Payment, customerId: string) {
  const { receivedOn, status, shares, note } = payment;
  if (!shares || shares.every((share) => share.customerId === customerId))
    return { ...payment, staffNote: note };
  const own = shares.filter((share) => share.customerId === customerId);
  return { receivedOn, status, amount: amountText(sum(own.map(({ amount }) => amount))) };
}

export async function moneyRecord(scope: Scope, { id, language }: Customer) {
  const records = await recordsOf(scope, id);
  const { decisions = {}, plans = [] } = records.account;
  return {
    invoices: dataIn(records.invoices).map(({ invoice }) => invoiceView(invoice, language)),
    ledger: records.entries.length > 0 ? statementOf(dataIn(records.entries), undefined, scope.today) : [],
    payments: dataIn(records.payments).map((payment) => paymentView(payment, id)),
    refunds: dataIn(records.refunds),
    deposits: dataIn(records.deposits),
    charges: dataIn(records.charges).map((charge) => ({ ...charge, charge: charge.code })),
    writeOffs: dataIn(records.writeOffs).map((writeOff) => ({ ...writeOff, staffNote: writeOff.reason })),
    oldCorrections: Object.entries(decisions).map(([month, decided]) => ({
      month,
      ...decided,
      staffNote: decided.reason,
    })),
    instalmentPlans: plans,
    complaints: dataIn(records.complaints).map(({ text, ...complaint }) => ({
      ...complaint,
      [isOwnDispute(complaint) ? 'text' : 'staffNote']: text,
    })),
    disconnections: dataIn(records.cases),
    breachNotices: dataIn(records.breachNotices).map((notice) => ({
      ...notice,
      name: notice.name[language],
      text: notice.details,
    })),
    unlawfulUses: dataIn(records.unlawfulUses),
    debtReferrals: dataIn(records.referrals),
    connectionRequests: dataIn(records.requests).map((request) => ({
      ...request,
      staffNote: [request.reason, request.refusal].filter(Boolean).join('\n') || undefined,
    })),
  } satisfies Partial<PersonalRecord>;
}
