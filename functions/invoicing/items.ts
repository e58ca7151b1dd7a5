import * as z from 'zod';
import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import { draft } from '../../domain/accounts/invoices/invoice.ts';
import { billedMonths } from '../../domain/accounts/invoices/run-rules.ts';
import type { UseSummary } from '../../domain/charges/rating/use-summary.ts';
import type { Building } from '../../domain/facts/contracts/building.ts';
import type { Contract } from '../../domain/facts/contracts/contract.ts';
import type { MeteringPoint } from '../../domain/facts/contracts/metering-point.ts';
import type { GasQuality } from '../../domain/facts/gas/conversion.ts';
import type { Reading } from '../../domain/facts/readings/reading.ts';
import { company } from '../../domain/terms/pack/pack.ts';
import { euros, month } from '../../domain/values/fields.ts';
import { wording } from '../../domain/values/messages/message.ts';
import type { Month } from '../../domain/values/time/days.ts';
import type { Span } from '../../domain/values/time/periods.ts';
import { requestHash } from '../platform/hash.ts';
import { collection } from '../platform/table/collection.ts';

export const runFields = z.object({
  month,
  issue: z.boolean(),
  status: z.enum(['running', 'done']),
  issued: z.int().describe('In all passes over this month; the other counts are of the latest'),
  drafts: z.int(),
  held: z.int(),
  parked: z.int(),
  warnings: z.array(wording).optional(),
});

/** What the latest pass over a month has found so far. */
export const passSums = z.object({
  total: euros.describe("Of the latest pass's drafts"),
  unusual: z.int(),
  expected: z.int().optional().describe('How many invoices there should be, going by the drafts'),
  issued: z.int().optional().describe('By this pass alone'),
  implausible: z
    .object({ customers: z.int(), total: euros })
    .optional()
    .describe("Those whose invoices are far outside the customer's history"),
});

/** What a pass that issues leaves for a clerk. With neither, it issues all that can be priced. */
const caution = z.object({
  implausibleWaits: z.boolean().optional(),
  /** An account waits if its sum is no longer that of its drafts. */
  asDrafted: z.boolean().optional(),
});
export type Caution = z.infer<typeof caution>;

const run = runFields.extend({
  /** The last customer that this pass has dealt with. */
  cursor: z.string().optional(),
  /** Absent in a run from before passes were summed up. */
  pass: passSums.extend({ id: z.string(), basis: z.string().optional(), ...caution.shape }).optional(),
});
export type Run = z.infer<typeof run>;
export type Pass = NonNullable<Run['pass']>;

/** What a clerk should know of an account in a run. */
export const note = z.object({
  customerId: z.string(),
  outcome: z.enum(['held', 'parked', 'warning']),
  reasons: z.array(wording),
  doubt: z
    .enum(['implausible', 'changed'])
    .optional()
    .describe(
      "Its sum is far outside the customer's history, or is not that of its draft. If parked, it waits for a clerk.",
    ),
});
export type Note = z.infer<typeof note>;

/** A run writes thousands of drafts and invoices, so the bulky parts beside their lines are not checked. */
const unchecked = <Part>() => z.array(z.custom<Part>());
const storedDraft = draft.extend({ use: unchecked<UseSummary>() });

/** With the pack's version and the imports, which never change, this is enough to compute an invoice again. */
const inputs = z.object({
  packVersion: z.int(),
  contracts: unchecked<Contract>(),
  points: unchecked<MeteringPoint>(),
  imports: z.array(z.string()),
  readings: unchecked<Reading & { eic: string }>().optional(),
  buildings: unchecked<Omit<Building, 'members'>>().optional(),
  gasQuality: unchecked<GasQuality & { month: Month }>().optional(),
  /** By point. A gap is estimated by the outages known at the time, so an invoice with estimates keeps those too. */
  cuts: z.record(z.string(), unchecked<Span>().readonly()).optional(),
});
export type Inputs = z.infer<typeof inputs>;

const invoiceRecord = z.object({
  invoice: storedDraft.extend({ number: z.string(), operator: company }),
  inputs,
});
export type InvoiceRecord = z.infer<typeof invoiceRecord>;

export const runs = collection('invoicing', 'run', run);
export const billedMonthsKey = collection('invoicing', 'months', billedMonths).key('months');
export const lastNumberKey = collection('invoicing', 'number', z.int()).key('last');

/** Why automatic billing could not start a month. */
export const refusedRuns = collection('invoicing', 'refused-run', wording);

/** By month: something has changed since its drafts were begun. */
export const outdatedDrafts = collection('invoicing', 'outdated-drafts', z.object({}));

/** Only the ids of the customers whose account has something in `unbilled`. */
export const unbilledCustomers = collection('invoicing', 'unbilled-customer', z.object({}));

/** By month and customer. A customer with several payers has several. */
export const drafts = collection('invoicing', 'draft', z.union([z.array(storedDraft), storedDraft]));
/** Of a month, by customer. */
export const notes = collection('invoicing', 'note', note);

const invoices = collection('invoicing', 'invoice', invoiceRecord);
/** A partition each, since a run writes them faster than one partition takes. */
export const invoiceKey = (number: string) => invoices.of(number).key('invoice');

/** Invoice numbers by month and number: the tenant's, and with `of` a customer's or a paying seller's account's. */
export const invoiceNumbers = collection('invoicing', 'numbers', z.string());

/** What the name of each PDF that was ever stored for a number starts with. */
export const pdfsOf = (number: string) => `invoices/${number}.`;

/**
 * Named by the invoice's content, since a table that has gone back in time gives a number out again. Earlier releases named
 * a file by the number alone. Nothing tells whose such a file is, so it is never read.
 */
export const pdfFileName = (invoice: Invoice) => `${pdfsOf(invoice.number)}${requestHash(invoice)}.pdf`;

export const numberOfPdf = (fileName: string) => /^invoices\/([^.]+)\./.exec(fileName)?.[1];
