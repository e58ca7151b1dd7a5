import * as z from 'zod';
import {
  costOf,
  packAsOn,
  packageCost,
  packagePrices,
  pricesOf,
} from '../../../domain/accounts/self-service/comparison.ts';
import { customerDaysAt } from '../../../domain/accounts/self-service/days.ts';
import type { MonthFacts } from '../../../domain/charges/rating/facts.ts';
import { heldPeriods } from '../../../domain/charges/rating/facts.ts';
import { monthsNeeded } from '../../../domain/charges/rating/history.ts';
import { priceMonth } from '../../../domain/charges/rating/price-month.ts';
import { choicesFor } from '../../../domain/facts/contracts/choices.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { hasOneRate } from '../../../domain/facts/readings/meter.ts';
import { meteredUsage } from '../../../domain/facts/usage/complete.ts';
import { MISSING } from '../../../domain/facts/usage/month-usage.ts';
import type { Pack } from '../../../domain/terms/pack/pack.ts';
import { CannotPrice } from '../../../domain/values/errors.ts';
import { day, euros, id, month } from '../../../domain/values/fields.ts';
import { decimal } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, monthOf, monthsFrom } from '../../../domain/values/time/days.ts';
import { gridOf, quartersOf } from '../../../domain/values/time/month-grid.ts';
import type { OpenPeriod } from '../../../domain/values/time/periods.ts';
import { buildingsAround, findPoint, ownContract } from '../../contracts/queries.ts';
import { gasQualityByMonth, readingsAt } from '../../metering/queries.ts';
import { CUSTOMER } from '../../platform/http/customer.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import { PointData } from './point-data.ts';

const MONTHS = 12;

const comparison = z
  .object({
    firstDay: day.describe('Of a change that is asked for today'),
    obstacle: z.enum(['contract-ends', 'operator-changes']).optional().describe('Why none can be asked for'),
    pricesFrom: day.describe('The price list in force on `firstDay`'),
    months: z
      .array(month)
      .describe(`Those of the last ${MONTHS} that have meter data on the customer's days`),
    packages: z
      .array(
        z.object({
          id: z.string(),
          name: z.string(),
          isChosen: z.boolean().describe('It holds from `firstDay` as things stand'),
          fee: euros.describe('For changing to it, without VAT'),
          ...packagePrices.shape,
          cost: packageCost.optional().describe('Of the months. Absent if there are none.'),
        }),
      )
      .describe('Cheapest first'),
  })
  .meta({ id: 'PackageComparison' });

function hasData(facts: MonthFacts, pack: Pack): boolean {
  const held = heldPeriods(facts);
  const { importWh } = meteredUsage(facts, facts.month, held, pack);
  return held
    .map((days) => quartersOf(gridOf(facts.month), days))
    .some(({ from, to }) => importWh.subarray(from, to).some((wh) => wh !== MISSING));
}

/** The same months go through the rating once for each package, on the fuse that the point will have. */
async function compare(scope: Scope, contract: Contract): Promise<z.infer<typeof comparison>> {
  const record = (await findPoint(scope, contract.meteringPointEic))!;
  const { choices: fitting, ...change } = choicesFor(
    contract,
    record,
    scope.today,
    scope.pack,
    isSandbox(scope.tenant),
  );
  const pack = packAsOn(scope.pack, change.firstDay);
  const connection = connectionOn(record, change.firstDay);
  const isOneRate = hasOneRate(connection, await readingsAt(scope, record.eic));
  const choices = fitting.flatMap(({ hasZones, ...choice }) =>
    isOneRate && hasZones && !choice.isChosen ? [] : choice,
  );
  const [data, buildings, gasQuality] = await Promise.all([
    PointData.read(scope, { ...record, history: [{ ...connection, validFrom: undefined }] }),
    buildingsAround(scope, [record]),
    connection.commodity === 'gas' ? gasQualityByMonth(scope) : undefined,
  ]);
  const own = customerDaysAt(record, contract.customerId);
  const plain = { ...contract, packageChanges: undefined, temporaryUntil: undefined };
  const factsOf = (when: Month, chosen: string, periods: OpenPeriod[] = own): MonthFacts => ({
    ...data.factsOf(when),
    contracts: periods.map(({ firstDay, lastDay }) => ({ ...plain, package: chosen, firstDay, lastDay })),
    imports: [],
    reductions: [],
    buildings,
    gasQuality,
  });

  const year = monthsFrom(addMonths(scope.today, -MONTHS), addMonths(scope.today, -1));
  await data.load(() => [
    ...year,
    ...choices.flatMap((choice) => year.flatMap((when) => monthsNeeded(factsOf(when, choice.id), pack))),
  ]);
  const priced = year
    .filter((when) => hasData(factsOf(when, contract.package), pack))
    .flatMap((when) => {
      try {
        return { when, lines: choices.map((choice) => priceMonth(factsOf(when, choice.id), pack).lines) };
      } catch (error) {
        if (error instanceof CannotPrice) return [];
        throw error;
      }
    });
  const packages = choices.map((choice, index) => ({
    ...choice,
    ...pricesOf(factsOf(monthOf(change.firstDay), choice.id, [{ firstDay: change.firstDay }]), pack),
    cost: priced.length > 0 ? costOf(priced.map(({ lines }) => lines[index]!)) : undefined,
  }));
  return {
    ...change,
    months: priced.map(({ when }) => when),
    packages: packages.toSorted((one, other) =>
      decimal(one.cost?.total ?? 0).comparedTo(other.cost?.total ?? 0),
    ),
  };
}

export const ownPackagesRoute = route({
  method: 'GET',
  path: '/me/contracts/{id}/packages',
  summary:
    'What your last 12 months would cost on each package that you may choose, and the day and fee of a change',
  callers: CUSTOMER,
  params: z.object({ id }),
  response: comparison,
  handle: async (scope, { params }) => compare(scope, await ownContract(scope, params.id)),
});
