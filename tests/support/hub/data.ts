import * as z from 'zod';
import { dayAt, wallTimeAt } from '../../../domain/values/time/local-time.ts';
import { DAY_MS, HubError, amount, checked, eic, insist, midnight, time } from './rules.ts';

const reading = { rType: z.enum(['M', 'E']), kwh: amount };
const quarter = z
  .strictObject({
    pS: time.refine((start) => start % 900_000 === 0, 'must be on a quarter'),
    rTime: time,
    inQty: z.strictObject(reading).optional(),
    outQty: z.strictObject(reading),
    netQtyIn: amount.optional(),
    netQtyOut: amount.optional(),
  })
  .refine(
    ({ netQtyIn, netQtyOut }) =>
      (netQtyIn === undefined) === (netQtyOut === undefined) && !(netQtyIn && netQtyOut),
  );
const gasDay = z.strictObject({
  pS: time.refine((start) => wallTimeAt(start) % DAY_MS === 7 * 3_600_000, 'must be at 07:00'),
  rTime: time,
  outQty: z.strictObject({ ...reading, m3: amount }),
});

const total = z.strictObject({
  direction: z.enum(['IN', 'OUT']),
  unit: z.enum(['KWH', 'M3']).optional(),
  day: amount,
  night: amount,
  total: amount,
});
const bill = z.strictObject({
  meteringPointEic: eic,
  calculationTimestamp: time,
  periodStart: midnight,
  periodEnd: midnight,
  containsCalculatedValues: z.boolean(),
  quantities: z.array(total).min(1),
  netQuantities: z.array(total).optional(),
});

const jointHeader = z.strictObject({
  senderEic: eic,
  receiverEic: eic,
  customerEic: eic,
  commodityType: z.string(),
  meterEics: z.array(eic).min(1),
  dataPeriodStart: time,
  dataPeriodEnd: time,
  fileName: z.string(),
});

/** Answers 202, and judges afterwards: one bad value fails all of it. */
const receive =
  (period) =>
  (area, { body, text, documentId, now }) => {
    const series = checked(
      z.array(z.strictObject({ meteringPointEic: eic, periods: z.array(period).min(1) })),
      body,
    );
    const periods = series.flatMap((one) => one.periods);
    insist(periods.length <= 35_040, 'validation.too-big');
    insist(!/"netQty\w+":(?!\d+\.\d{3}[,}])/.test(text), 'validation.3-positions-after-comma');
    area.documents.push({ points: series.map((one) => one.meteringPointEic), periods: periods.length });
    if (area.toLose-- > 0) return undefined;
    const judged = outcomeOf(() => {
      for (const { meteringPointEic: code } of series)
        insist(
          area.points.has(code) && !area.foreignEics.has(code),
          'business.market-participant-mismatch-error',
          `${code} is not yours`,
        );
      insist(
        periods.every(({ pS }) => pS > now - 366 * DAY_MS),
        'business.period-start-too-far-in-past',
      );
      for (const { meteringPointEic: code, periods: own } of series)
        area.values.set(
          code,
          new Map([...(area.values.get(code) ?? []), ...own.map((one) => [one.pS, one])]),
        );
    });
    area.statuses.set(documentId, judged ? { status: 'ERROR', errors: [judged] } : { status: 'SUCCESSFUL' });
    return undefined;
  };

/** The fault, if there is one. */
function outcomeOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof HubError) return error.fault;
    throw error;
  }
}

function saveBill(area, request) {
  const fields = checked(bill, request);
  const { meteringPointEic, periodStart, periodEnd } = fields;
  insist(dayAt(periodStart).slice(0, 7) === dayAt(periodEnd - 1).slice(0, 7), 'validation.period-is-invalid');
  const covers = ({ meterEic, validFrom, validTo }) =>
    meterEic === meteringPointEic && validFrom <= periodStart && periodEnd <= (validTo ?? Infinity);
  insist(
    area.agreements.some(covers),
    'validation.period-is-not-covered-by-agreement',
    'No grid agreement covers it',
  );
  area.bills.set(`${meteringPointEic} ${dayAt(periodStart)} ${dayAt(periodEnd - 1)}`, fields);
}

export const dataRoutes = {
  'POST /v2/metering-data/electricity': receive(quarter),
  'POST /v2/metering-data/natural-gas': receive(gasDay),
  'GET /v2/metering-data/status'(area, { query: { originalDocumentIdentification } }) {
    const judged = area.statuses.get(originalDocumentIdentification);
    const found = { originalDocumentIdentification, ...(area.isSlow ? { status: 'PROCESSING' } : judged) };
    return { content: judged ? [found] : [] };
  },

  'POST /v2/network-bills/bulk'(area, { body }) {
    const outcomes = body.map((request) => ({ request, error: outcomeOf(() => saveBill(area, request)) }));
    return {
      successful: outcomes.filter(({ error }) => !error).map(({ request }) => request),
      unsuccessful: outcomes.filter(({ error }) => error),
    };
  },

  'POST /v1/joint-invoice'(area, { body }) {
    const [header] = checked(z.tuple([jointHeader]), body.jointInvoiceHeadersList);
    const { fileName, receiverEic, customerEic } = header;
    insist(body.invoiceList.name === fileName, 'validation.joint-invoice-file-name-must-match');
    const fault = outcomeOf(() => {
      const isAgreed = area.jointAgreements.some((one) => one.customerEic === receiverEic);
      insist(isAgreed && area.customers.has(customerEic), 'business.joint-invoice-agreement-coverage-error');
      insist(!area.jointInvoices.has(fileName), 'business.joint-invoice-already-exists');
      area.jointInvoices.set(fileName, {
        ...header,
        xml: Buffer.from(body.invoiceList.text, 'base64').toString(),
      });
    });
    return fault
      ? { unsuccessful: [{ fileName, ...fault }] }
      : { successful: [{ fileName, invoiceId: `joint-${fileName}` }] };
  },
};
