import { connectionOn } from '../../../domain/contracts/metering-point.ts';
import { CannotPrice, Conflict, invalidField } from '../../../domain/errors.ts';
import { monthsOfGasDays } from '../../../domain/gas/volume.ts';
import type { OneOff } from '../../../domain/invoicing/one-off.ts';
import { kiloText } from '../../../domain/money.ts';
import { heldPeriods } from '../../../domain/rating/facts.ts';
import { termsOn } from '../../../domain/rating/rates.ts';
import { citeTerms } from '../../../domain/rating/sources.ts';
import { totalOfNumbers } from '../../../domain/shares.ts';
import type { Period } from '../../../domain/time/periods.ts';
import { monthsOf } from '../../../domain/time/periods.ts';
import type { Assessment, UnlawfulUseFields } from '../../../domain/unlawful-use/assessment.ts';
import { assessment as assessmentShape } from '../../../domain/unlawful-use/assessment.ts';
import { priceUnlawfulUse } from '../../../domain/unlawful-use/price.ts';
import type { MonthAtPoint } from '../../../domain/unlawful-use/quantity.ts';
import { loadOf, quantitiesOf, unlawfulDays } from '../../../domain/unlawful-use/quantity.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoint } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import { FactSource } from '../pricing/fact-source.ts';

/** No connection of ours carries this many Wh or litres in a year. */
const MAX_QUANTITY = 10_000_000_000;

async function monthsAt(source: FactSource, point: PointRecord, period: Period): Promise<MonthAtPoint[]> {
  const data = await source.dataAt(point);
  const { contracts } = point;
  const months = [];
  for (const month of monthsOf(period)) {
    await data.load(() => monthsOfGasDays(data, month));
    months.push({ ...(await data.factsToComplete(month, heldPeriods({ month, contracts }))), contracts });
  }
  return months;
}

/** The quantity by the law's method, and the charges for it. It writes nothing. */
export async function assess(scope: Scope, id: string, fields: UnlawfulUseFields) {
  const { pack, today } = scope;
  const rule = termsOn(pack, today).unlawfulUse;
  if (!rule) throw new Conflict('the terms have no `unlawfulUse`');
  const point = await findPoint(scope, fields.meteringPointEic);
  if (!point) throw invalidField('meteringPointEic', `there is no metering point ${fields.meteringPointEic}`);
  const connection = connectionOn(point, fields.lastDay);
  const isGas = connection.commodity === 'gas';
  const period = unlawfulDays(fields, connection, today, pack);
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
    throw new CannotPrice(`the use would be over ${kiloText(MAX_QUANTITY).slice(0, -4)} ${unit}`);
  if (assessed <= deducted)
    throw new Conflict(
      `nothing is owed: the use comes to ${kiloText(assessed)} ${unit}, and ${kiloText(deducted)} ${unit} is billed for those days`,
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
  };
  const parts = priceUnlawfulUse(
    fields,
    period,
    quantities,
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
  const cited = law ? { et: `${terms.et}; ${law.act.et}`, en: `${terms.en}; ${law.act.en}` } : terms;
  // With no point, a charge never goes to a seller's joint invoice.
  const charges = parts.map(({ isIllustrative, ...part }, index): OneOff => ({
    ...part,
    id: `unlawful-use:${id}:${index + 1}`,
    day: period.lastDay,
    source: cited,
    confidence: isIllustrative ? 'illustrative' : law?.confidence,
    assessment,
  }));
  return { assessment, charges };
}
