import * as z from 'zod';
import {
  address,
  commodity,
  day,
  decimalText,
  eic,
  id,
  networkName,
  validFrom,
} from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Decimal } from '../../values/money.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';

const PHASE_VOLTS = 230;

export const isMediumVoltage = ({ voltageKv }: { voltageKv?: string }) =>
  decimal(voltageKv ?? 0).greaterThan(1);

export const connectionFields = z
  .strictObject({
    commodity,
    metering: z.enum(['interval', 'register', 'none']),
    address,
    fuseA: z.int().min(1).max(10_000).optional(),
    capacityKw: decimalText.optional().describe('The agreed capacity'),
    voltageKv: decimalText.optional().describe('Above 1 kV is medium voltage; low voltage if not given'),
    phases: z.literal([1, 3]).optional().describe('3 if not given'),
    connectedOn: day.optional(),
    buildingId: id.optional().describe("For an apartment, which pays by its share of the building's fuse"),
    hoursOfUsePerDay: decimalText
      .refine((hours) => decimal(hours).lessThanOrEqualTo(24), because('figure.overMost', { most: 24 }))
      .optional()
      .describe('For a point with no meter'),
    expectedYearlyUse: decimalText
      .optional()
      .describe('In kWh or m³, for an estimate by the standard profile'),
    profile: id
      .optional()
      .describe("One of the `kinds` of the pack's standard profile; the general one if not given"),
    oldVoltageNoticeOn: day
      .optional()
      .describe('It is on the old 220 V system, and was told on this day to leave it'),
    overpressureBar: decimalText.optional().describe('Gas: the agreed overpressure at the meter'),
    capacityM3PerHour: decimalText.optional().describe('Gas: the agreed greatest flow, as metered'),
    compensation: z
      .enum(['none', 'temperature', 'full'])
      .optional()
      .describe('Gas: what the meter itself corrects for'),
    feeder: networkName.optional(),
    substation: networkName.optional(),
    singleSupply110kV: z.boolean().optional().describe('Fed by a single 110 kV transformer or line'),
    validFrom,
  })
  .refine((point) => point.commodity === 'gas' || point.fuseA !== undefined || isMediumVoltage(point), {
    path: ['fuseA'],
    error: because('point.needsFuse'),
    when: ({ issues }) => issues.length === 0,
  });

/** What is true of a metering point from one day on. */
export type Connection = z.infer<typeof connectionFields>;

export const pointSchema = z.object({
  eic,
  /** In order of `validFrom`, and never empty. The first also holds for all days before it. */
  history: z.array(connectionFields),
});
export type MeteringPoint = z.infer<typeof pointSchema>;

export const connectionOn = ({ history }: MeteringPoint, when: Day): Connection => factOn(history, when);

/** A point has one commodity throughout its history. */
export const commodityOf = ({ history }: Pick<MeteringPoint, 'history'>) => history[0]!.commodity;

/** The agreed capacity, or else what the fuse carries. */
export function capacityKwOf({ capacityKw, fuseA, phases = 3 }: Connection): Decimal | undefined {
  if (capacityKw) return decimal(capacityKw);
  return fuseA === undefined ? undefined : decimal(fuseA * phases * PHASE_VOLTS).dividedBy(1000);
}
