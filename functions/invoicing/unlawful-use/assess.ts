import type { OneOff } from '../../../domain/accounts/invoices/one-off.ts';
import { heldPeriods } from '../../../domain/charges/rating/facts.ts';
import { earlierMonthsOfYear, hasBlocks, litresIn } from '../../../domain/charges/rating/gas-charges.ts';
import { stretchesOf } from '../../../domain/charges/rating/stretches.ts';
import { priceUnlawfulUse } from '../../../domain/charges/unlawful-use/price.ts';
import type { MonthAtPoint } from '../../../domain/charges/unlawful-use/quantity.ts';
import {
  loadOf,
  quantitiesOf,
  unlawfulDays,
  withNoCredit,
} from '../../../domain/charges/unlawful-use/quantity.ts';
import { unitName } from '../../../domain/charges/wording/measures.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { monthsOfGasDays } from '../../../domain/facts/gas/volume.ts';
import type { Assessment, UnlawfulUseFields } from '../../../domain/facts/unlawful-use.ts';
import { assessment as assessmentShape } from '../../../domain/facts/unlawful-use.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { CannotPrice, Conflict, invalidField } from '../../../domain/values/errors.ts';
import { joined, say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { kiloText } from '../../../domain/values/money.ts';
import { totalOfNumbers } from '../../../domain/values/shares.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays, earlier, monthOf } from '../../../domain/values/time/days.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import type { Period } from '../../../domain/values/time/periods.ts';
import { monthsOf } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findBuilding, findPoint } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { firstMonthOr } from '../reads.ts';

/** No connection of ours carries this many Wh or litres in a year. */
const MAX_QUANTITY = 10_000_000_000;

export async function monthsAt(
  source: FactSource,
  point: PointRecord,
  period: Period,
): Promise<MonthAtPoint[]> {
  const data = await source.dataAt(point);
  const { contracts } = point;
  const months = [];
  for (const month of monthsOf(period)) {
    await data.load(() => monthsOfGasDays(data, month));
    months.push({ ...(await data.factsToComplete(month, heldPeriods({ month, contracts }))), contracts });
  }
  return months;
}

/** What the customer had used of that year's blocks by a day. */
async function litresBefore(source: FactSource, point: PointRecord, customerId: string, day: Day) {
  const { pack } = source.scope;
  const month = monthOf(day);
  const months = [...earlierMonthsOfYear(month), month];
  const contracts = point.contracts
    .filter((held) => held.customerId === customerId && held.firstDay < day)
    .map((held) => ({ ...held, lastDay: earlier(addDays(day, -1), held.lastDay) }));
  const data = await source.dataAt(point);
  const hasAnyBlocks = months.some((one) =>
    stretchesOf({ month: one, point, contracts }, pack).some(hasBlocks),
  );
  if (!hasAnyBlocks) return 0;
  await data.load(() => months.flatMap((one) => monthsOfGasDays(data, one)));
  const billedFrom = await firstMonthOr(source.scope, month);
  const known = { contracts, billedFrom, gasQuality: await source.gasQuality(), imports: [], reductions: [] };
  return litresIn(months, { ...data.factsOf(month), ...known }, pack);
}

/** What goes past an apartment's meter is counted by the main meter, and someone has been billed for it. */
async function checkNotInDifference(scope: Scope, point: PointRecord, { lastDay }: Period): Promise<void> {
  const { buildingId } = connectionOn(point, lastDay);
  const building = buildingId && (await findBuilding(scope, buildingId));
  const main = building && factOn(building.history, lastDay).mainMeterEic;
  if (main && main !== point.eic) throw new Conflict(say('unlawfulUse.inBuildingDifference', { main }));
}

/** The quantity by the law's method, and the charges for it. It writes nothing. */
export async function assess(scope: Scope, id: string, fields: UnlawfulUseFields) {
  const { pack, today } = scope;
  const rule = requiredRule(termsOn(pack, today), 'unlawfulUse');
  const point = await findPoint(scope, fields.meteringPointEic);
  if (!point) throw invalidField('meteringPointEic', say('point.unknown', { eic: fields.meteringPointEic }));
  const connection = connectionOn(point, fields.lastDay);
  const isGas = connection.commodity === 'gas';
  const period = unlawfulDays(fields, { ...connection, contracts: point.contracts }, today, pack);
  if (fields.method !== 'metered') await checkNotInDifference(scope, point, period);
  const source = new FactSource(scope);
  const quantities = quantitiesOf(
    fields,
    period,
    { months: await monthsAt(source, point, period), connection },
    pack,
  );
  const [assessed = 0, deducted = 0] = (['assessed', 'deducted'] as const).map((side) =>
    totalOfNumbers(quantities.map((month) => month[side])),
  );
  const unit = isGas ? 'm³' : 'kWh';
  if (assessed > MAX_QUANTITY)
    throw new CannotPrice(
      say('unlawfulUse.tooMuch', { max: kiloText(MAX_QUANTITY).slice(0, -4), unit: unitName(unit) }),
    );
  if (assessed <= deducted)
    throw new Conflict(
      say('unlawfulUse.nothingOwed', {
        assessed: kiloText(assessed),
        deducted: kiloText(deducted),
        unit: unitName(unit),
      }),
    );

  const prices = await Promise.all(
    monthsOf(period).map(
      async (month) => [month, isGas ? undefined : await source.generalServicePrice(month)] as const,
    ),
  );
  const facts = {
    point,
    contracts: point.contracts,
    gasQuality: isGas ? await source.gasQuality() : undefined,
    litresBefore: isGas ? await litresBefore(source, point, fields.customerId, period.firstDay) : undefined,
  };
  const parts = priceUnlawfulUse(
    fields,
    period,
    withNoCredit(quantities),
    { ...facts, generalServicePrices: new Map(prices) },
    pack,
  );
  const load = fields.method === 'load' ? loadOf(fields, connection) : undefined;
  const assessment: Assessment = assessmentShape.parse({
    ...fields,
    ...period,
    load,
    unit,
    assessed: kiloText(assessed),
    deducted: kiloText(deducted),
  });
  const law = pack.unlawfulUse?.[connection.commodity];
  const terms = citeTerms(rule.clause);
  const cited = law ? translatedOf(joined([terms, law.act], '; ')) : terms;
  // With no point, a charge never goes to a seller's joint invoice.
  const charges = parts.map(({ isIllustrative, ...part }, index): OneOff => ({
    ...part,
    id: `unlawful-use:${id}:${index + 1}`,
    source: cited,
    confidence: isIllustrative ? 'illustrative' : law?.confidence,
    assessment,
  }));
  return { assessment, charges };
}
