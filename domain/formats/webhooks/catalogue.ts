import * as z from 'zod';
import { connectionRequestView } from '../../facts/contracts/connection-request.ts';
import { outageFields } from '../../facts/outages/outage.ts';
import { day, euros, month } from '../../values/fields.ts';

/** A change at more points is told in several events. */
export const MAX_EVENT_POINTS = 200;

const ownDays = { meteringPointEic: z.string(), firstDay: day, lastDay: day.optional() };
const removed = z.boolean().describe('It no longer holds on any of your days. The rest is as last told.');

const supply = z.object({ supplyId: z.string(), ...ownDays, removed }).meta({ id: 'SupplyNews' });

const contract = z
  .object({
    contractId: z.string(),
    supplyId: z.string(),
    ...ownDays,
    packages: z.array(z.object({ package: z.string(), firstDay: day })),
    exportKw: z.string().optional(),
    removed,
  })
  .meta({ id: 'ContractNews', description: 'A network contract, cut to the days of one of your supplies' });

const meterData = z
  .object({
    source: z.enum(['intervals', 'readings']),
    points: z.array(z.object({ ...ownDays, lastDay: day })).max(MAX_EVENT_POINTS),
  })
  .meta({ id: 'MeterDataNews', description: 'For each point, the first and last of your days that changed' });

const invoice = z
  .object({
    number: z.string(),
    kind: z.enum(['invoice', 'credit-note']),
    month,
    issuedOn: day,
    dueOn: day,
    net: euros,
    vat: euros,
    total: euros,
    cancels: z.string().optional().describe('The invoice that this one takes back whole'),
  })
  .meta({ id: 'InvoiceNews' });

const outage = z
  .object({
    outageId: z.string(),
    status: z.enum(['planned', 'started', 'ended', 'withdrawn']),
    cause: outageFields.shape.cause,
    startedAt: z.string(),
    endedAt: z.string().optional().describe('Planned, until the status is `ended`'),
    meteringPoints: z.array(z.string()).max(MAX_EVENT_POINTS),
  })
  .meta({
    id: 'OutageNews',
    description: 'An outage at some of your points, with its times cut to your days',
  });

const connection = z
  .object({ meteringPointEic: z.string(), state: z.enum(['cut', 'limited', 'connected']), day })
  .meta({ id: 'ConnectionNews' });

const { kind, status, earliestDay, plannedDay, doneOn } = connectionRequestView.shape;
const connectionRequest = z
  .object({
    requestId: z.string(),
    meteringPointEic: z.string(),
    kind,
    status,
    earliestDay,
    plannedDay,
    doneOn,
  })
  .meta({ id: 'ConnectionRequestNews', description: 'The request itself has the reason for a refusal' });

/** All that a seller can hear of. No payload names a customer or an address. */
export const CATALOGUE = {
  'supply.changed': { summary: 'A supply of yours was recorded, changed, ended or removed', data: supply },
  'contract.changed': { summary: 'The network contract under a supply of yours changed', data: contract },
  'meter-data.received': { summary: 'There are values for times that had none', data: meterData },
  'meter-data.corrected': { summary: 'Earlier values were replaced or removed', data: meterData },
  'invoice.issued': { summary: 'An invoice or credit note was issued with you as its payer', data: invoice },
  'outage.planned': { summary: 'An outage is to come', data: outage },
  'outage.started': { summary: 'An outage has begun', data: outage },
  'outage.ended': { summary: 'Supply is back', data: outage },
  'outage.amended': { summary: 'The times or cause of an outage changed', data: outage },
  'outage.withdrawn': { summary: 'An outage is off, or was not at these points', data: outage },
  'connection.changed': { summary: 'A point was cut off, limited or reconnected', data: connection },
  'connection-request.changed': {
    summary: 'A request of yours was received, answered, carried out or withdrawn',
    data: connectionRequest,
  },
  'webhook.test': { summary: 'You asked for a test', data: z.object({ sellerEic: z.string() }) },
};

export type WebhookType = keyof typeof CATALOGUE;
export type DataOf<Type extends WebhookType> = z.infer<(typeof CATALOGUE)[Type]['data']>;
export const WEBHOOK_TYPES = Object.keys(CATALOGUE) as WebhookType[];

export type Message = { [Type in WebhookType]: { type: Type; data: DataOf<Type> } }[WebhookType];

/** A message with the seller that is to hear it. */
export type News = Message & { sellerEic: string };

/** The body of a webhook, and an item of the feed. */
export type SellerEvent = Message & { id: string; sequence: number; timestamp: string };

const pascalCase = (type: string) => type.replace(/(?:^|\W)(\w)/g, (_, first: string) => first.toUpperCase());

export const EVENT_SCHEMAS = WEBHOOK_TYPES.map((type) =>
  z
    .object({
      id: z.string().describe('The same in every try and replay, and in the header `webhook-id`'),
      sequence: z.int().describe("Its place in the seller's feed: from 1, with no gaps"),
      type: z.literal(type),
      timestamp: z.string().describe("When it was noticed, by the tenant's clock"),
      data: CATALOGUE[type].data,
    })
    .meta({ id: `${pascalCase(type)}Event`, description: CATALOGUE[type].summary }),
);

export const sellerEvent = z
  .discriminatedUnion('type', [EVENT_SCHEMAS[0]!, ...EVENT_SCHEMAS.slice(1)])
  .meta({ id: 'SellerEvent' });
