import * as z from 'zod';
import { calculationOf, generalServicePrice } from '../../domain/charges/rating/general-service-price.ts';
import { LEAST_PUBLIC_POINTS } from '../../domain/facts/outages/summary.ts';
import { readingDueOn } from '../../domain/facts/readings/record.ts';
import { publicOutage, publicOutages } from '../../domain/formats/public/outages.ts';
import { publicPriceList, publicPriceLists } from '../../domain/formats/public/prices.ts';
import { day, month, translated } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { cell } from '../../domain/values/sheet.ts';
import { addMonths, lastDayOf, monthOf } from '../../domain/values/time/days.ts';
import { findGeneralServiceData, generalServicePrices } from '../invoicing/queries.ts';
import { gasQualityByMonth } from '../metering/queries.ts';
import { placesOf, unendedOutages } from '../outages/queries.ts';
import { found } from '../platform/http/problem.ts';
import type { Route } from '../platform/http/route.ts';
import { ANYONE, route } from '../platform/http/route.ts';
import { sheetRoute } from '../platform/http/sheets.ts';
import { companyOf } from '../tenancy/queries.ts';

const MAX_OUTAGES = 500;
const MONTHS_SHOWN = 24;

/** A shared cache keeps the answer, and a browser asks it each time, so that the two ages do not add up. */
const keptFor = (seconds: number, inner: Route): Route => ({
  ...inner,
  async serve(...call) {
    const answer = await inner.serve(...call);
    const caching = { 'cache-control': `public, max-age=0, s-maxage=${seconds}` };
    return { ...answer, headers: { ...answer.headers, ...caching } };
  },
});

const prices = route({
  method: 'GET',
  path: '/public/prices',
  summary: 'The prices in force and to come, and the latest general-service prices',
  callers: ANYONE,
  response: z.object({
    lists: z.array(publicPriceList),
    zoneNames: z.record(z.string(), translated),
    generalService: z.array(generalServicePrice).describe('The latest first, without VAT'),
  }),
  handle: async (scope) => ({
    lists: publicPriceLists(scope.pack, scope.today),
    zoneNames: scope.pack.zoneNames,
    generalService: (await generalServicePrices(scope)).slice(-MONTHS_SHOWN).toReversed(),
  }),
});

const metering = route({
  method: 'GET',
  path: '/public/metering',
  summary: 'When and where to send a meter reading, and the latest months of gas quality',
  callers: ANYONE,
  response: z.object({
    nextReading: z
      .object({ day, dueOn: day })
      .optional()
      .describe('Where the terms have customers send readings'),
    email: z.string().optional(),
    phone: z.string().optional(),
    gasQuality: z.array(z.object({ month, temperatureK: z.string(), calorificValueKwhPerM3: z.string() })),
  }),
  async handle(scope) {
    const { pack, today, tenant } = scope;
    const { email, phone } = companyOf(tenant, pack) ?? {};
    const nextReading = [addMonths(today, -1), monthOf(today)]
      .map((one) => ({ day: lastDayOf(one), dueOn: readingDueOn(lastDayOf(one), pack) ?? '' }))
      .find(({ dueOn }) => dueOn >= today);
    const known = pack.commodities.includes('gas') ? [...(await gasQualityByMonth(scope))] : [];
    const gasQuality = known
      .slice(-MONTHS_SHOWN)
      .toReversed()
      .map(([one, { temperatureK, calorificValueKwhPerM3 }]) => ({
        month: one,
        temperatureK,
        calorificValueKwhPerM3,
      }));
    return { nextReading, email, phone, gasQuality };
  },
});

const generalServiceData = sheetRoute({
  path: '/public/general-service-prices/{month}',
  summary: "The volume and the exchange price of each quarter-hour behind a month's general-service price",
  callers: ANYONE,
  params: z.object({ month }),
  row: z.object({
    start: cell.time,
    kwh: cell.decimal.optional().describe('Left out if it is the use of one to four points'),
    eurPerMwh: cell.decimal,
  }),
  async handle(scope, { params }) {
    const data = await findGeneralServiceData(scope, params.month);
    const { points, intervals } = calculationOf(
      found(data, say('report.noGeneralServicePrice', { month: params.month })),
    );
    const isPersonal = points > 0 && points < LEAST_PUBLIC_POINTS;
    const rows = intervals.map((row) => ({ ...row, kwh: isPersonal ? undefined : row.kwh }));
    return { name: `general-service-${params.month}`, rows };
  },
});

const outages = route({
  method: 'GET',
  path: '/public/outages',
  summary: 'The running and the planned outages of five points or more, by area',
  callers: ANYONE,
  response: z.object({
    outages: z.array(publicOutage),
    isComplete: z.boolean().describe('Not if over 500 have no end, or over 500 have one ahead'),
  }),
  async handle(scope) {
    const { summaries, isComplete } = await unendedOutages(scope, MAX_OUTAGES);
    const ids = summaries.map(({ id }) => id);
    return { outages: publicOutages(summaries, await placesOf(scope, ids), scope.now), isComplete };
  },
});

export const publicRoutes = [
  keptFor(60, prices),
  keptFor(60, metering),
  keptFor(3600, generalServiceData),
  keptFor(30, outages),
];
