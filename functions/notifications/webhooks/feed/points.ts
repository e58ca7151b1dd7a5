import pMap from 'p-map';
import * as z from 'zod';
import { suppliesAt } from '../../../../domain/facts/contracts/supply.ts';
import { changedReadings, meterDataNews } from '../../../../domain/formats/webhooks/meter-data.ts';
import { newsOfFacts, sellerFacts, sellerFactsOf } from '../../../../domain/formats/webhooks/seller-facts.ts';
import { findPoint } from '../../../contracts/queries.ts';
import { readingsAt } from '../../../metering/queries.ts';
import { CONCURRENCY } from '../../../platform/batches.ts';
import { sha256 } from '../../../platform/hash.ts';
import type { Scope } from '../../../platform/scope.ts';
import { collection } from '../../../platform/table/collection.ts';
import { tellDifference, toldAs } from './told.ts';

/** By point. */
const toldFacts = collection('notifications', 'told-standing', toldAs(sellerFacts));
const toldReadings = collection('notifications', 'told-readings', toldAs(z.record(z.string(), z.string())));

/** Supplies and contracts are looked at together, as a contract's end also ends a supply. */
export async function tellOfPoints(scope: Scope, { meteringPoints }: { meteringPoints: string[] }) {
  const tellOfPoint = (eic: string) =>
    tellDifference(scope, toldFacts.key(eic), async (told = {}) => {
      const point = await findPoint(scope, eic);
      const state = point ? sellerFactsOf(point) : {};
      const news = newsOfFacts(told, state);
      return news.length > 0 ? { state, news } : undefined;
    });
  await pMap(meteringPoints, tellOfPoint, CONCURRENCY);
}

export function tellOfReadings(scope: Scope, { eic }: { eic: string }): Promise<void> {
  return tellDifference(scope, toldReadings.key(eic), async (told = {}) => {
    const point = await findPoint(scope, eic);
    if (!point?.supplies?.length) return undefined;
    const marks = (await readingsAt(scope, eic)).map(
      ({ day, values, change, rolloverAt }) =>
        [day, sha256(JSON.stringify([values, change, rolloverAt])).slice(0, 12)] as const,
    );
    const state = Object.fromEntries(marks);
    const change = { eic, supplies: suppliesAt(point), ...changedReadings(told, state) };
    return { state, news: meterDataNews('readings', [change]) };
  });
}
