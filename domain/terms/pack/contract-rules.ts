import * as z from 'zod';
import { confidence, decimalText } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { rule } from './common.ts';

const days = z.int().min(0).max(365);

/** The rules of the terms that govern a contract's life. */
export const contractRules = {
  start: rule({ daysAfterSigning: days }).optional().describe('For a contract with no agreed first day'),
  withdrawal: rule({ days, for: z.enum(['persons', 'everyone']), from: z.enum(['start', 'signing']) })
    .optional()
    .describe('From a distance contract'),
  packageChange: rule({ feeEur: decimalText, freeAfterMonths: z.int().positive(), confidence })
    .optional()
    .describe('Without it, a change is free'),
  changes: rule({ noticeDays: days }).optional().describe('The notice that a change of package needs'),
  renewal: rule({ noticeDays: days.optional(), noticeMonths: z.int().min(1).max(12).optional() })
    .optional()
    .describe('A fixed term renews unless notice comes this long before its end'),
  termination: rule({ noticeDays: days, movesToWorkingDay: z.boolean().optional() }).optional(),
  lapse: rule({ years: z.int().min(1).max(50) })
    .optional()
    .describe('An unused connection need not be kept'),
  succession: rule({ endsWithoutHeirAfterMonths: z.int().min(1).max(120) })
    .optional()
    .describe('A contract may be ended if no heir is found in this time after the death'),
  remoteReading: rule({}).optional().describe('A customer is told when their meter becomes a remote one'),
  dataConsent: rule({}).optional().describe("With a customer's consent, a seller may read their meter data"),
  notices: rule({
    mailReceivedAfterWorkingDays: days,
    postReceivedAfterDays: days.optional(),
    postReceivedAfterWorkingDays: days.optional().describe('3, if neither figure for the post is given'),
    invoiceReceived: rule({
      dayOfNextMonth: z.int().min(1).max(28).optional(),
      daysAfterPrice: days.optional().describe('From the publication of the general-service price'),
    })
      .refine(
        ({ dayOfNextMonth, daysAfterPrice }) => (dayOfNextMonth ?? daysAfterPrice) !== undefined,
        because('pack.dueDayMissing'),
      )
      .optional()
      .describe('When an invoice counts as received, unless the customer has said that it did not come'),
  })
    .refine(
      (notices) =>
        notices.postReceivedAfterDays === undefined || notices.postReceivedAfterWorkingDays === undefined,
      because('pack.twoPostDelays'),
    )
    .optional(),
};
