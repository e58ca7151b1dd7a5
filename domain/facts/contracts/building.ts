import * as z from 'zod';
import { eic, id, validFrom } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Decimal } from '../../values/money.ts';
import { decimal } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import { connectionFields } from './metering-point.ts';
import type { MeteringPoint } from './metering-point.ts';

export const buildingFields = z
  .strictObject({
    fuseA: z.int().min(1).max(10_000),
    sharing: z.enum(['equal', 'by-fuse']),
    mainMeterEic: eic.optional().describe('The meter at the connection point, before the apartments'),
    representativeId: id
      .optional()
      .describe('The customer who pays the difference while the main meter has no contract'),
    validFrom,
  })
  .refine((building) => building.mainMeterEic ?? !building.representativeId, {
    path: ['representativeId'],
    error: because('building.representativeNeedsMainMeter'),
  });
export type BuildingFacts = z.infer<typeof buildingFields>;

/** What a building needs to know of a point that has ever been in it. */
const memberSchema = z.object({
  eic,
  history: z.array(
    z
      .object(connectionFields.shape)
      .pick({ validFrom: true, connectedOn: true, buildingId: true, fuseA: true }),
  ),
});
type Member = z.infer<typeof memberSchema>;

export const buildingSchema = z.object({
  id,
  history: z.array(buildingFields),
  members: z.array(memberSchema),
});
export type Building = z.infer<typeof buildingSchema>;

export const memberOf = (point: MeteringPoint): Member => ({
  eic: point.eic,
  history: point.history.map(({ validFrom: from, connectedOn, buildingId, fuseA }) => ({
    validFrom: from,
    connectedOn,
    buildingId,
    fuseA,
  })),
});

export const buildingIdsOf = ({ history }: Member) => [
  ...new Set(history.flatMap(({ buildingId }) => buildingId ?? [])),
];

export const mainMetersOf = ({ history }: Building) => [
  ...new Set(history.flatMap(({ mainMeterEic }) => mainMeterEic ?? [])),
];

export const representativesOf = ({ history }: Building) => [
  ...new Set(history.flatMap(({ representativeId }) => representativeId ?? [])),
];

/** The points that share the fuse on a day. A new one counts from when it was connected or first recorded. */
export function apartmentsOn(building: Building, day: Day): { eic: string; fuseA: number }[] {
  const { mainMeterEic } = factOn(building.history, day);
  return building.members.flatMap(({ eic: code, history }) => {
    const { buildingId, connectedOn, fuseA = 0 } = factOn(history, day);
    const exists = (connectedOn ?? history[0]!.validFrom ?? day) <= day;
    return exists && buildingId === building.id && code !== mainMeterEic ? [{ eic: code, fuseA }] : [];
  });
}

/** The building's fuse divided by its number of points, or in proportion to their fuses, to two decimals. */
export function shareOn(building: Building, point: { eic: string; fuseA: number }, day: Day): Decimal {
  const { fuseA, sharing } = factOn(building.history, day);
  const all = [point, ...apartmentsOn(building, day).filter((other) => other.eic !== point.eic)];
  const weights = all.map((apartment) => (sharing === 'equal' ? 1 : apartment.fuseA));
  return decimal(fuseA)
    .times(weights[0]!)
    .dividedBy(totalOfNumbers(weights) || 1)
    .toDecimalPlaces(2);
}

/** The days on which a share may change. */
export function changesOf({ history, members }: Building): (Day | undefined)[] {
  const ofMembers = members
    .flatMap((member) => member.history)
    .flatMap((one) => [one.validFrom, one.connectedOn]);
  return [...history.map((facts) => facts.validFrom), ...ofMembers];
}
