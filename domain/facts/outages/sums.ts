import type { Pack } from '../../terms/pack/pack.ts';
import { amountText, decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { HOUR_MS } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';
import type { Connection } from '../contracts/metering-point.ts';
import { isMediumVoltage } from '../contracts/metering-point.ts';
import type { Breach } from './reduction.ts';

export type Sum = { amount: string } & Pick<Breach, 'perAmpere' | 'perKw'>;

/** The least reduction for a time over the limit. Gas has none unless the pack sets one. */
export function sumFor(
  overMs: number,
  at: { connection: Connection; day: Day; peakKw: () => string },
  pack: Pack,
): Sum | undefined {
  const { connection, day } = at;
  if (connection.commodity === 'gas') {
    const eur = inForce(pack.gasOutageRules ?? [], day)?.reductionEur;
    return eur ? { amount: amountText(decimal(eur)) } : undefined;
  }
  const rules = inForce(pack.outageRules, day)!;
  const band = rules.bands.find(({ upToHoursOver = Infinity }) => overMs <= upToHoursOver * HOUR_MS)!;
  if (isMediumVoltage(connection)) {
    const perKw = { kw: at.peakKw(), eur: band.mediumVoltageEurPerKw };
    return { amount: amountText(decimal(perKw.eur).times(perKw.kw)), perKw };
  }
  const fuseA = connection.fuseA!;
  if (fuseA <= rules.smallConnectionUpToA) return { amount: amountText(decimal(band.smallConnectionEur)) };
  return {
    amount: amountText(decimal(band.eurPerAmpere).times(fuseA)),
    perAmpere: { fuseA, eur: band.eurPerAmpere },
  };
}

/** The hours over the limit after which each sum applies. */
export function bandStarts({ commodity }: Connection, day: Day, pack: Pack): number[] {
  const bands = commodity === 'gas' ? [] : (inForce(pack.outageRules, day)?.bands ?? []);
  return [0, ...bands.flatMap(({ upToHoursOver }) => upToHoursOver ?? [])];
}
