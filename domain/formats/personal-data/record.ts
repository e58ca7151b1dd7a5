import * as z from 'zod';
import { reading } from '../../facts/readings/reading.ts';
import { address } from '../../values/fields.ts';

const text = z.string().optional();
const flag = z.boolean().optional();
const count = z.int().optional();
const texts = <Name extends string>(...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, text])) as Record<Name, typeof text>;
const rows = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.object(shape));
const part = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape).optional();

const days = texts('firstDay', 'lastDay');
const party = { ...texts('name', 'code', 'vatNumber'), address };

const contracts = rows({
  ...texts('id', 'meteringPointEic', 'package', 'signedOn'),
  ...days,
  ...texts('temporaryUntil', 'exportKw', 'storageCondition', 'lateInterestPercentPerDay', 'holderDiedOn'),
  distance: flag,
  heatedHome: flag,
  nanoGeneration: part(texts('meterChangePaidOn', 'kw')),
  dataConsents: rows(texts('sellerEic', 'givenOn', 'lastDay')).optional(),
  fixedTerm: part({ lastDay: text, renewsForMonths: count }),
  ownTerms: part({ dueDays: count, noticeDays: count, changeNoticeDays: count, renewalNoticeDays: count }),
  packageChanges: rows({ ...texts('package', 'firstDay'), forced: flag, fee: part(texts('eur')) }).optional(),
  ending: part(texts('reason', 'givenOn', 'mendBy', 'staffNote')),
});

const points = rows({
  meteringPointEic: text,
  ...days,
  connections: rows({
    firstDay: text,
    address,
    ...texts('commodity', 'metering', 'capacityKw', 'voltageKv'),
    fuseA: count,
    phases: count,
  }),
  sellers: rows({ name: text, ...days }),
  readings: z.array(reading),
});

const invoices = rows({
  ...texts('number', 'kind', 'month', 'issuedOn', 'dueOn', 'cancels', 'net', 'vat', 'total'),
  buyer: z.object(party),
  seller: part(texts('name')),
  lines: rows(
    texts(
      'name',
      'month',
      'meteringPointEic',
      'quantity',
      'unit',
      'unitPrice',
      'amount',
      'vatPercent',
      'basis',
    ),
  ),
});

/**
 * A customer's data as it is handed out. Parsing drops all that is not named here, so that a field which is added to a
 * stored item later cannot carry another person's data out. A `staffNote` is only in the copy for staff.
 */
export const personalRecord = z.object({
  format: z.literal(1),
  madeOn: z.string(),
  operator: z.object(texts('name', 'email')),
  customer: z.object({
    ...texts('id', 'kind'),
    ...party,
    ...texts('email', 'delivery', 'language', 'referenceNumber', 'restrictedOn'),
    otherEmails: z.array(z.string()).optional(),
    wantsSmallInvoices: flag,
    wantsGasCertificate: flag,
  }),
  changes: rows(texts('at', 'role', 'request')),
  contracts,
  points,
  buildings: rows(texts('id')),
  outages: rows(texts('meteringPointEic', 'cause', 'startedAt', 'endedAt', 'staffNote')),
  outageConsents: rows({
    ...texts('meteringPointEic', 'startedAt'),
    answer: part({ ...texts('on', 'reason'), agrees: flag }),
  }),
  reductions: rows(texts('meteringPointEic', 'month', 'reason', 'amount')),
  voltageBreaches: rows(texts('meteringPointEic', 'firstMonth', 'lastMonth')),
  serviceRequests: rows(texts('name', 'meteringPointEic', 'receivedOn', 'dueOn', 'doneOn', 'staffNote')),
  invoices,
  ledger: rows(texts('day', 'kind', 'invoiceNumber', 'amount', 'balance')),
  payments: rows({
    ...texts('receivedOn', 'amount', 'status', 'invoiceNumber', 'staffNote'),
    bank: part(
      texts('payerName', 'payerCode', 'payerIban', 'ultimateName', 'ultimateCode', 'referenceNumber', 'text'),
    ),
  }),
  refunds: rows(texts('requestedOn', 'amount', 'name', 'iban', 'status')),
  deposits: rows(texts('askedOn', 'amount', 'ground', 'dueOn', 'status')),
  charges: rows(texts('day', 'charge', 'amount', 'note', 'status')),
  writeOffs: rows(texts('bookedOn', 'amount', 'invoiceNumber', 'status', 'staffNote')),
  oldCorrections: rows(texts('month', 'amount', 'decision', 'decidedOn', 'staffNote')),
  instalmentPlans: rows({ ...texts('agreedOn', 'endedOn'), instalments: rows(texts('dueOn', 'amount')) }),
  complaints: rows({
    ...texts('kind', 'receivedOn', 'invoiceNumber', 'amount', 'text', 'staffNote', 'status'),
    answer: part({ ...texts('on', 'text', 'foundedAmount', 'newDueOn'), founded: flag }),
  }),
  disconnections: rows({
    ...texts('meteringPointEic', 'ground', 'status', 'cutOn', 'paidOn', 'reconnectedOn'),
    hardship: flag,
    notice: part(texts('sentOn', 'debt')),
  }),
  breachNotices: rows(texts('meteringPointEic', 'name', 'text', 'sentOn', 'mendBy', 'mendedOn')),
  unlawfulUses: rows(
    texts('meteringPointEic', 'firstDay', 'lastDay', 'assessed', 'deducted', 'unit', 'amount', 'status'),
  ),
  debtReferrals: rows(texts('recipient', 'referredOn', 'amount', 'endedOn')),
  connectionRequests: rows({
    ...texts('meteringPointEic', 'kind', 'ground', 'receivedOn', 'status', 'doneOn', 'staffNote'),
    hardship: flag,
  }),
  notices: rows({
    ...texts('sentAt', 'channel', 'to', 'status', 'invoiceNumber'),
    recipients: z.array(z.object(texts('to', 'status', 'sentAt'))).optional(),
    wording: part(texts('subject', 'text')),
  }),
  datahub: rows(texts('kind', 'meteringPointEic', 'hubId', 'sentAt')),
});
export type PersonalRecord = z.infer<typeof personalRecord>;

export const withoutStaffNotes = (record: PersonalRecord) =>
  JSON.parse(
    JSON.stringify(record, (name, value: unknown) => (name === 'staffNote' ? undefined : value)),
  ) as PersonalRecord;
