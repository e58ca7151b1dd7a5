import type { Customer } from '../../domain/facts/contracts/parties.ts';
import { ERASED } from '../../domain/formats/personal-data/erased.ts';
import { recordPage } from '../../domain/formats/personal-data/page.ts';
import type { PersonalRecord } from '../../domain/formats/personal-data/record.ts';
import { personalRecord, withoutStaffNotes } from '../../domain/formats/personal-data/record.ts';
import { collectionsRecord } from '../collections/queries.ts';
import type { Tenure } from '../contracts/queries.ts';
import { placeDuring, registerRecord, tenuresOf } from '../contracts/queries.ts';
import { messagesOn } from '../datahub/queries.ts';
import { pdfOf } from '../documents/invoice-pdf.ts';
import { findInvoice, findPdf, invoicingRecord } from '../invoicing/queries.ts';
import { meterCsvOf, readingsDuring, yearsOf } from '../metering/queries.ts';
import { notificationsTo } from '../notifications/queries.ts';
import { outageRecord } from '../outages/queries.ts';
import { dataIn } from '../platform/erasing.ts';
import type { Scope } from '../platform/scope.ts';
import { receivablesRecord } from '../receivables/queries.ts';
import { companyOf, operatorNameOf } from '../tenancy/queries.ts';
import type { Reader } from './items.ts';

/** A file in an export. One that turns out to have nothing in it is left out. */
export interface Piece {
  name: string;
  read(): Promise<string | Uint8Array | undefined>;
}

async function recordOf(scope: Scope, customer: Customer, tenures: Tenure[]): Promise<PersonalRecord> {
  const { tenant, pack, today } = scope;
  const points = [];
  for (const tenure of tenures)
    points.push({
      ...(await placeDuring(scope, tenure)),
      readings: await readingsDuring(scope, tenure, today),
    });
  const notices = await notificationsTo(scope, customer.id);
  return personalRecord.parse({
    format: 1,
    madeOn: today,
    operator: { name: operatorNameOf(tenant, pack), email: companyOf(tenant, pack)?.email },
    customer,
    points,
    ...(await registerRecord(scope, customer.id)),
    ...(await outageRecord(scope, customer, tenures)),
    ...(await invoicingRecord(scope, customer)),
    ...(await receivablesRecord(scope, customer.id)),
    ...(await collectionsRecord(scope, customer)),
    notices: notices.toSorted((one, other) => (one.sentAt ?? '~').localeCompare(other.sentAt ?? '~')),
    datahub: dataIn(await messagesOn(scope, customer.id)),
  });
}

async function keptPdf(scope: Scope, number: string) {
  const invoice = (await findInvoice(scope, number))!;
  return invoice.buyer.name === ERASED ? undefined : pdfOf(invoice, await findPdf(scope, invoice));
}

/** In order of their names, by which an export that was cut short goes on. */
export async function piecesFor(scope: Scope, customer: Customer, reader: Reader): Promise<Piece[]> {
  const tenures = await tenuresOf(scope, customer.id);
  const whole = await recordOf(scope, customer, tenures);
  const record = reader === 'staff' ? whole : withoutStaffNotes(whole);
  const pieces: Piece[] = [
    { name: 'data.json', read: () => Promise.resolve(JSON.stringify(record, null, 2)) },
    { name: 'index.html', read: () => Promise.resolve(recordPage(record, customer.language)) },
    // A joint invoice's PDF is addressed to the seller, and tells how its account is paid.
    ...record.invoices
      .filter(({ seller }) => !seller)
      .map(({ number }) => ({ name: `invoices/${number}.pdf`, read: () => keptPdf(scope, number!) })),
    ...tenures.flatMap((tenure) =>
      yearsOf(tenure, scope.today).map((days) => ({
        name: `meter-data/${tenure.point.eic}_${days.firstDay}.csv`,
        read: () => meterCsvOf(scope, tenure, days),
      })),
    ),
  ];
  return pieces.toSorted((one, other) => (one.name < other.name ? -1 : 1));
}
