import * as z from 'zod';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { isHeldOn } from '../../../domain/facts/contracts/tenure.ts';
import type { Tallies } from '../../../domain/formats/regulator/reliability.ts';
import {
  addOutages,
  indices,
  outagesBegunIn,
  reliabilityOf,
} from '../../../domain/formats/regulator/reliability.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import type { Commodity } from '../../../domain/values/fields.ts';
import { commodity } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { cell } from '../../../domain/values/sheet.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { earlier, yearOf } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints, pointPage } from '../../contracts/queries.ts';
import { interruptionsIn, pointOutagePage } from '../../outages/queries.ts';
import type { ReportScope } from '../passes.ts';
import { passOver } from '../passes.ts';
import { report, year } from '../report.ts';

const heading = {
  year: cell.integer,
  commodity: cell.word,
  points: cell.integer.describe("Under contract on the year's last day, or today in a running year"),
};

export const reliability = report({
  name: 'reliability',
  summary: "A year's SAIFI, SAIDI and CAIDI",
  query: z.strictObject({
    year: year.describe('Without it, the running year'),
    commodity: commodity.optional().describe("Without it, the pack's first"),
  }),
  row: z.object({ ...heading, cause: cell.word, ...indices.shape }),
  json: z.object({ ...heading, fault: indices, planned: indices, forceMajeure: indices, total: indices }),
  async make(scope, query) {
    const { pack, today } = scope;
    const asked = { year: query.year ?? yearOf(today), commodity: query.commodity ?? pack.commodities[0]! };
    if (!pack.commodities.includes(asked.commodity))
      throw invalidField('commodity', say('report.commodityNotCarried', { commodity: pack.commodities[0]! }));
    const points = await pointsServed(scope, earlier(today, `${asked.year}-12-31`), asked.commodity);
    const byCause = reliabilityOf(await talliesOf(scope, asked), points);
    return {
      rows: Object.entries(byCause).map(([cause, figures]) => ({ ...asked, points, cause, ...figures })),
      json: { ...asked, points, ...byCause },
    };
  },
});

function pointsServed(scope: ReportScope, day: Day, carried: Commodity): Promise<number> {
  const isServed = (point: PointRecord) =>
    connectionOn(point, day).commodity === carried && isHeldOn(point.contracts, day);
  return passOver(scope, {
    name: 'points',
    pages: pointPage,
    start: 0,
    add: (count: number, page) => count + page.filter(isServed).length,
  });
}

function talliesOf(scope: ReportScope, asked: { year: number; commodity: Commodity }): Promise<Tallies> {
  const { pack, now } = scope;
  return passOver(scope, {
    name: 'outages',
    pages: pointOutagePage,
    start: {},
    async add(tallies: Tallies, page) {
      const points = await findPoints(scope, pack.commodities.length > 1 ? page.map(({ eic }) => eic) : []);
      for (const item of page) {
        const point = points.get(item.eic);
        const outages = outagesBegunIn(asked.year, interruptionsIn(item), now, pack).filter(
          ({ start }) => !point || connectionOn(point, dayAt(start)).commodity === asked.commodity,
        );
        addOutages(tallies, outages);
      }
      return tallies;
    },
  });
}
