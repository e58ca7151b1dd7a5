import * as z from 'zod';
import { calculationOf } from '../../../domain/charges/rating/general-service-price.ts';
import { isInYear } from '../../../domain/formats/regulator/columns.ts';
import { priceRow, priceRows } from '../../../domain/formats/regulator/price-lists.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { day, month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { cell } from '../../../domain/values/sheet.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { earlier } from '../../../domain/values/time/days.ts';
import { findGeneralServiceData, generalServicePrices } from '../../invoicing/queries.ts';
import { found } from '../../platform/http/problem.ts';
import type { Storage } from '../../platform/scope.ts';
import { report, yearQuery } from '../report.ts';

export const priceLists = report({
  name: 'price-lists',
  summary: 'Every price of the lists in force today, or on any of the given days',
  query: z.strictObject({
    firstDay: day.optional(),
    lastDay: day.optional().describe('Without it, `firstDay`'),
  }),
  row: priceRow,
  make({ pack, today }, query, language) {
    const { firstDay = earlier(today, query.lastDay), lastDay = firstDay } = query;
    if (lastDay < firstDay) throw invalidField('lastDay', say('input.beforeFirstDay'));
    return Promise.resolve({ rows: priceRows(pack, { firstDay, lastDay }, language) });
  },
});

const calculationIn = async (storage: Storage, priced: Month) =>
  calculationOf(
    found(
      await findGeneralServiceData(storage, priced),
      say('report.noGeneralServicePrice', { month: priced }),
    ),
  );

export const generalService = report({
  name: 'general-service-prices',
  summary: 'The published general-service prices, with the totals that they come from',
  query: yearQuery,
  row: z.object({
    month: cell.month,
    publishedOn: cell.day,
    points: cell.integer.describe('The general-service points with interval meters'),
    kwh: cell.decimal,
    eur: cell.decimal.describe('Each volume times its exchange price, added up'),
    weightedCentsPerKwh: cell.decimal,
    marginCentsPerKwh: cell.decimal,
    centsPerKwh: cell.decimal,
  }),
  async make(scope, { year }) {
    const prices = (await generalServicePrices(scope)).filter((price) => isInYear(year, price.month));
    const rows = prices.map(async (price) => {
      const { points, kwh, eur } = await calculationIn(scope, price.month);
      return { ...price, points, kwh, eur };
    });
    return { rows: await Promise.all(rows) };
  },
});

export const generalServiceData = report({
  name: 'general-service-prices/data',
  summary: "The volume and the exchange price of each quarter-hour behind a month's general-service price",
  query: z.strictObject({ month }),
  row: z.object({ start: cell.time, kwh: cell.decimal, eurPerMwh: cell.decimal }),
  make: async (scope, query) => ({ rows: (await calculationIn(scope, query.month)).intervals }),
});
