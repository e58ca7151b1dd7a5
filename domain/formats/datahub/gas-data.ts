import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import { connectionOn } from '../../facts/contracts/metering-point.ts';
import type { GasQuality } from '../../facts/gas/conversion.ts';
import { conversionFactor, energyWhOf } from '../../facts/gas/conversion.ts';
import type { GasDay } from '../../facts/gas/volume.ts';
import { startOfGasDay } from '../../facts/gas/volume.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { monthOf } from '../../values/time/days.ts';
import { CannotSend } from './feed.ts';
import type { DayValues } from './metering-data.ts';

/** A value for each gas day. Running totals are what is rounded, so that the days add up to what is billed. */
export function gasDayValues(
  point: MeteringPoint,
  days: readonly GasDay[],
  qualities: ReadonlyMap<Month, GasQuality>,
  pack: Pack,
): DayValues[] {
  let exactLitres = decimal(0);
  let sent = { litres: 0, wh: 0 };
  return days
    .toSorted((one, other) => one.day.localeCompare(other.day))
    .map(({ day, litres: metered, estimated }) => {
      const { quality, isProvisional } = qualityFor(monthOf(day), qualities);
      const connection = connectionOn(point, day);
      const { gasConversion } = termsOn(pack, day);
      if (!gasConversion) throw new CannotSend(say('datahub.noGasConversion'));
      const factor = conversionFactor(connection, gasConversion, () => quality.temperatureK);
      exactLitres = exactLitres.plus(factor.times(metered));
      const before = sent;
      const litres = exactLitres.round().toNumber();
      sent = { litres, wh: energyWhOf(litres, quality) };
      const value = {
        start: startOfGasDay(day, pack),
        outWh: sent.wh - before.wh,
        outLitres: litres - before.litres,
        isEstimated: estimated || isProvisional || connection.metering !== 'interval',
      };
      return { day, values: [value], isWhole: true };
    });
}

/** A month's quality is known only after it, and its days are due sooner. Until then the latest one stands in. */
function qualityFor(month: Month, qualities: ReadonlyMap<Month, GasQuality>) {
  const known = [...qualities.keys()].toSorted().findLast((one) => one <= month);
  if (!known) throw new CannotSend(say('datahub.noGasQuality', { month }));
  return { quality: qualities.get(known)!, isProvisional: known !== month };
}
