import * as z from 'zod';
import { decimalText, line, translated } from '../../values/fields.ts';
import { monthAndDay, paragraph, rule, slug } from './common.ts';

const days = z.int().min(0).max(365);

const charge = rule({
  name: translated,
  eur: decimalText
    .optional()
    .describe('A clerk may lower it. Without it the charge is at cost, and the clerk gives the sum.'),
  untaxed: z
    .boolean()
    .optional()
    .describe('For a penalty or a compensation, which is also paid off before principal'),
});

const depositGround = z.strictObject({
  name: translated,
  lateOverDays: days
    .optional()
    .describe('With `lateTimes`: later than this, more often than that, in 12 months'),
  lateTimes: z.int().positive().optional(),
  totalLateDays: days.optional().describe('Or later than this in all'),
});

/** The rules of the terms on payments and debt. */
export const moneyRules = {
  paymentOrder: rule({ order: z.array(z.enum(['costs', 'named', 'oldest'])).max(3) })
    .optional()
    .describe(
      'What a payment covers first. By default: costs, interest and penalties; the invoice it names; the oldest due.',
    ),
  refunds: rule({ workingDays: days }).optional(),
  reminders: rule({
    afterDays: z
      .array(z.int().min(1).max(365))
      .min(1)
      .max(6)
      .describe('From the due day of the oldest overdue invoice'),
    feeEur: decimalText.optional().describe("Charged as far as the law's `collectionCosts` allow"),
  }).optional(),
  disputes: rule({
    answerDays: days,
    withinDays: days
      .optional()
      .describe("A dispute that comes later than this after the invoice's day is marked late"),
    checkCharge: slug.optional().describe('The charge for checking an unfounded one'),
  }).optional(),
  complaints: rule({ answerDays: days }).optional(),
  damageClaims: rule({ answerDays: days }).optional(),
  deposits: rule({
    grounds: z.record(slug, depositGround),
    cap: z
      .strictObject({ monthlyBills: decimalText, overMonths: z.int().min(1).max(36) })
      .describe('This many times the mean monthly bill of the last so many months'),
    dueDays: days.optional(),
    returnAfterMonths: z
      .int()
      .positive()
      .optional()
      .describe('Without it, a clerk decides when it is returned'),
  }).optional(),
  collectors: rule({}).optional().describe('An overdue claim may be handed to a debt collector'),
  defaultRegister: rule({ afterDays: days, leastEur: decimalText })
    .optional()
    .describe('A debt that has been overdue for longer, and is at least this large, may be reported to it'),
  charges: z.record(slug, charge).optional().describe("One-off charges and penalties, by their lines' codes"),
};

export const disconnectionRules = z.strictObject({
  act: translated,
  noticeDays: days.describe('Whole days between the notice and the cut'),
  hardshipDays: days.optional().describe('The same with proof of illness or job loss'),
  heatedHome: z.strictObject({
    days,
    countedFrom: z.enum(['sending', 'receipt']),
    first: monthAndDay,
    last: monthAndDay,
  }),
  termination: z.strictObject({ afterDaysCut: days, noticeDays: days }).optional(),
  rights: paragraph.describe('As the notice tells them'),
});
export type DisconnectionRules = z.infer<typeof disconnectionRules>;

export const collectionCosts = z.strictObject({
  act: translated,
  consumerEur: decimalText.describe('For one paid reminder, after a free one'),
  afterContract: z.array(z.strictObject({ upToDebtEur: decimalText.optional(), eur: decimalText })).min(1),
  companyEur: decimalText,
});

export const ACCOUNT_ROLES = [
  'receivables',
  'bank',
  'suspense',
  'revenue',
  'vat',
  'deposits',
  'refunds',
  'bad-debts',
  'other',
] as const;

const ledgerAccount = z.strictObject({ code: line(20), name: translated });

export const ledgerAccounts = z.strictObject({
  roles: z.record(z.enum(ACCOUNT_ROLES), ledgerAccount),
  lines: z.record(slug, ledgerAccount).default({}).describe("By a line's code. Any other goes to `revenue`."),
});
