import * as z from 'zod';
import { referredTo } from '../../../domain/accounts/debt/referrals.ts';
import { day, euros, id, line } from '../../../domain/values/fields.ts';
import { bookedFields } from '../../ledger/booked-routes.ts';
import { collection } from '../../platform/table/collection.ts';

export const referralFields = z.strictObject({
  customerId: id,
  to: referredTo,
  recipient: line(200).describe("The collector's or the register's name. The customer is told it."),
});

export const referralView = z
  .object({
    id: z.string(),
    ...referralFields.shape,
    referredOn: day,
    amount: euros,
    claims: z
      .array(
        z.object({
          id: z.string(),
          dueOn: day,
          amount: euros,
          withheld: euros.optional().describe('Disputed or put off, and so not passed on'),
        }),
      )
      .describe('As they then stood'),
    status: z.enum(['open', 'settled', 'recalled']),
    endedOn: day.optional(),
  })
  .meta({ id: 'DebtReferral' });
const storedReferral = referralView.extend(bookedFields);
export type Referral = z.infer<typeof storedReferral>;

export const referrals = collection('invoicing', 'debt-referral', storedReferral);
