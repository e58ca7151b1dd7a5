import type { Draft, Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { BilledMonths } from '../../domain/accounts/invoices/run-rules.ts';
import type { Building } from '../../domain/facts/contracts/building.ts';
import type { Contract } from '../../domain/facts/contracts/contract.ts';
import type { MeteringPoint } from '../../domain/facts/contracts/metering-point.ts';
import type { GasQuality } from '../../domain/facts/gas/conversion.ts';
import type { Reading } from '../../domain/facts/readings/reading.ts';
import type { Month } from '../../domain/values/time/days.ts';
import type { Span } from '../../domain/values/time/periods.ts';
import { requestHash } from '../platform/hash.ts';
import { Collection } from '../platform/table/collection.ts';

export interface Run {
  month: Month;
  issue: boolean;
  status: 'running' | 'done';
  /** The last customer that this pass has dealt with. */
  cursor?: string;
  issued: number;
  drafts: number;
  held: number;
  parked: number;
  warnings?: string[];
  /** Absent in a run from before passes were summed up. */
  pass?: Pass;
}

/** What the latest pass over a month has found so far. */
export interface Pass {
  id: string;
  /** Of its drafts. */
  total: string;
  unusual: number;
  /** How many invoices the month should come to, going by the drafts before this pass. */
  expected?: number;
}

/** What a clerk should know of an account in a run. */
export interface Note {
  customerId: string;
  outcome: 'held' | 'parked' | 'warning';
  reasons: string[];
}

/** With the pack's version and the imports, which never change, this is enough to compute an invoice again. */
export interface Inputs {
  packVersion: number;
  contracts: Contract[];
  points: MeteringPoint[];
  imports: string[];
  readings?: (Reading & { eic: string })[];
  buildings?: Omit<Building, 'members'>[];
  gasQuality?: (GasQuality & { month: Month })[];
  /** By point. A gap is estimated by the outages known at the time, so an invoice with estimates keeps those too. */
  cuts?: Record<string, readonly Span[]>;
}

export interface InvoiceRecord {
  invoice: Invoice;
  inputs: Inputs;
}

export const runs = new Collection<Run>('invoicing', 'run');
export const billedMonthsKey = new Collection<BilledMonths>('invoicing', 'months').key('months');
export const lastNumberKey = new Collection<number>('invoicing', 'number').key('last');

/** Why automatic billing could not start a month. */
export const refusedRuns = new Collection<string>('invoicing', 'refused-run');

/** By month and customer. A customer with several payers has several. */
export const drafts = new Collection<Draft | Draft[]>('invoicing', 'draft');
/** Of a month, by customer. */
export const notes = new Collection<Note>('invoicing', 'note');

const invoices = new Collection<InvoiceRecord>('invoicing', 'invoice');
/** A partition each, since a run writes them faster than one partition takes. */
export const invoiceKey = (number: string) => invoices.of(number).key('invoice');

/** Invoice numbers by month and number: the tenant's, and with `of` a customer's or a paying seller's account's. */
export const invoiceNumbers = new Collection<string>('invoicing', 'numbers');

/** What the name of each PDF that was ever stored for a number starts with. */
export const pdfsOf = (number: string) => `invoices/${number}.`;

/**
 * Named by the invoice's content, since a table that has gone back in time gives a number out again. Earlier releases named
 * a file by the number alone. Nothing tells whose such a file is, so it is never read.
 */
export const pdfFileName = (invoice: Invoice) => `${pdfsOf(invoice.number)}${requestHash(invoice)}.pdf`;

export const numberOfPdf = (fileName: string) => /^invoices\/([^.]+)\./.exec(fileName)?.[1];
