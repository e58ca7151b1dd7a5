import * as z from 'zod';
import { gapsIn } from '../../../domain/formats/spot-prices/months.ts';
import { readPriceFile } from '../../../domain/formats/spot-prices/read-price-file.ts';
import { columnsParameter } from '../../../domain/formats/tables/kinds.ts';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { month } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../../domain/values/time/month-grid.ts';
import type { Route } from '../../platform/http/route.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { fileName, noteFile } from '../../platform/recent-files.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import { monthsToFetch } from './fetch-prices.ts';
import { fetchResult, fetchStateKey } from './items.ts';
import { savePrices, spotPricesOf } from './month-prices.ts';

const fileView = z.object({
  quarters: z.int().describe('The quarter-hours that the file prices'),
  months: z
    .array(z.object({ month: z.string(), added: z.int(), changed: z.int(), missing: z.int() }))
    .describe('In quarter-hours'),
  warnings: z.array(wording),
  understood,
});

export type PriceFileView = z.infer<typeof fileView>;

const monthView = z.object({
  month: z.string(),
  complete: z.boolean(),
  missing: z.array(z.object({ start: z.string(), end: z.string() })),
  prices: z.array(z.object({ start: z.string(), eurPerMwh: z.string() })).describe('By quarter-hour'),
});

const fetchView = z.object({
  enabled: z.boolean().describe('The service has a price API, and the price list has general service'),
  nextAt: z.string().optional(),
  last: fetchResult.optional(),
});

export const spotPriceRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/spot-prices',
    summary: 'Import a file of exchange prices, whole or not at all',
    callers: STAFF,
    query: z.strictObject({
      dryRun: z.stringbool().optional().describe('Only says what it would do'),
      columns: columnsParameter,
      fileName,
    }),
    takesFile: true,
    response: fileView,
    async handle(scope, { file, query }) {
      const { prices, ...read } = await readPriceFile(
        file,
        await columnChoices(scope, 'spot-prices', query.columns),
      );
      const alongside = [
        noteFile(scope, { kind: 'spot-prices', fileName: query.fileName, rows: prices.size }),
      ];
      return {
        quarters: prices.size,
        ...read,
        months: await savePrices(scope, prices, 'new', { dryRun: query.dryRun, alongside }),
      };
    },
  }),
  route({
    method: 'GET',
    path: '/spot-prices/{month}',
    summary: "Read a month's exchange prices, and which are missing",
    callers: STAFF,
    params: z.object({ month }),
    response: monthView,
    async handle(scope, { params }) {
      const [grid, prices] = [gridOf(params.month), await spotPricesOf(scope, params.month)];
      const gaps = gapsIn(params.month, prices);
      return {
        month: params.month,
        complete: gaps.length === 0,
        missing: gaps.map(({ start, end }) => ({ start: instantText(start), end: instantText(end) })),
        prices: prices.flatMap((eurPerMwh, quarter) =>
          eurPerMwh === null ? [] : [{ start: instantText(startOfQuarter(grid, quarter)), eurPerMwh }],
        ),
      };
    },
  }),
  route({
    method: 'GET',
    path: '/spot-price-fetch',
    summary: 'See how the last scheduled fetch of exchange prices went',
    callers: STAFF,
    response: fetchView,
    async handle(scope) {
      const state = await scope.table.find(fetchStateKey);
      const enabled = Boolean(scope.settings.priceApi) && monthsToFetch(scope).length > 0;
      return { enabled, nextAt: enabled && state ? instantText(state.dueAt) : undefined, last: state?.last };
    },
  }),
];
