import * as z from 'zod';
import { stillOwed } from '../../../domain/accounts/debt/referrals.ts';
import { addressesOf } from '../../../domain/facts/contracts/mail-addresses.ts';
import { addressText } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText } from '../../../domain/values/money.ts';
import { cell } from '../../../domain/values/sheet.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import { findCustomer } from '../../contracts/queries.ts';
import { idInPath, routesFor } from '../../ledger/booked-routes.ts';
import { Books } from '../../ledger/books.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF } from '../../platform/http/route.ts';
import { sheetRoute } from '../../platform/http/sheets.ts';
import { referralFields, referralView, referrals } from './items.ts';
import { recall, refer } from './steps.ts';

const forCollector = cell.text.optional().describe('Only for a collector');

const claimsRoute = sheetRoute({
  path: '/debt-referrals/{id}/claims',
  summary: 'The file for the collector or the register: each claim as it was passed on, and as it stands now',
  callers: STAFF,
  params: idInPath,
  row: z.object({
    name: cell.text,
    code: cell.text.describe('Personal or registry code'),
    address: forCollector,
    email: forCollector,
    referenceNumber: forCollector,
    invoice: cell.text,
    debtFrom: cell.day.describe('The day after its due day'),
    referredAmount: cell.decimal,
    outstanding: cell.decimal.describe(
      'With what is written off, and without late interest that is yet to be billed',
    ),
    disputed: cell.decimal.optional(),
    endedOn: cell.day.optional(),
  }),
  async handle(scope, { params }) {
    const referral = found(
      await scope.table.find(referrals.key(params.id)),
      say('booking.unknown', { kind: referrals.name, id: params.id }),
    );
    const customer = (await findCustomer(scope, referral.customerId))!;
    const { name, code, address, referenceNumber } = customer;
    const email = addressesOf(customer).join(', ') || undefined;
    const contacts = referral.to === 'collector' && { address: addressText(address), email, referenceNumber };
    const { settlement } = await new Books(scope).settled(referral.customerId);
    const owed = stillOwed(referral.claims, settlement);
    const rows = referral.claims.map(({ id, dueOn, amount }, index) => ({
      name,
      code,
      ...contacts,
      invoice: id,
      debtFrom: addDays(dueOn, 1),
      referredAmount: amount,
      outstanding: amountText(owed[index]!.amount),
      disputed: settlement.claims.get(id)?.disputed?.toFixed(2),
      endedOn: owed[index]!.amount.isZero() ? (owed[index]!.paidOn ?? referral.endedOn) : undefined,
    }));
    return { name: `debt-${referral.referredOn}`, rows };
  },
});

const routes = routesFor('/debt-referrals', referrals, referralView);

export const referralRoutes = [
  routes.booking({
    summary:
      'Record that an overdue debt goes to a collector or to the register of defaults, and tell the customer',
    body: referralFields,
    book: refer,
  }),
  routes.undoing({ summary: 'Record that a debt has been taken back from them', step: recall }),
  claimsRoute,
  routes.read,
  routes.list(),
];
