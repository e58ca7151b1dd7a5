import type { Overdue } from '../../../domain/accounts/debt/overdue.ts';
import { totalOverdue } from '../../../domain/accounts/debt/overdue.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { eurosText, ibanText } from '../../../domain/values/format.ts';
import { amountText } from '../../../domain/values/money.ts';
import type { NoticeValues } from '../../../events/notices.ts';
import { noticeDue } from '../../../events/notices.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';

const MAX_NAMED_INVOICES = 24;

/** `about` makes it one notice, however often it is sent. */
export const noticeIdOf = (customer: Customer, kind: string, about: unknown[]) =>
  `${kind}-${sha256(JSON.stringify([customer.id, ...about])).slice(0, 20)}`;

/** Each says how to pay. */
export function debtNotice(
  { tenant }: Scope,
  customer: Customer,
  kind: string,
  about: unknown[],
  values: NoticeValues,
) {
  const id = noticeIdOf(customer, kind, about);
  const howToPay = { iban: ibanText(tenant.iban), referenceNumber: customer.referenceNumber };
  return noticeDue.of({ id, kind, customerId: customer.id, values: { ...howToPay, ...values } });
}

export function debtValues(overdue: readonly Overdue[]): NoticeValues {
  const ids = overdue.map(({ claim }) => claim.id);
  const invoices = [
    ...ids.slice(0, MAX_NAMED_INVOICES),
    ...(ids.length > MAX_NAMED_INVOICES ? ['…'] : []),
  ].join(', ');
  return { debt: eurosText(amountText(totalOverdue(overdue))), invoices };
}
