import * as z from 'zod';
import { voltageBreachSchema } from '../../domain/charges/rating/voltage.ts';
import { switchingSchema } from '../../domain/facts/contracts/cut-off.ts';
import { interruptionSchema } from '../../domain/facts/outages/outage.ts';
import { costStep, nearLimit } from '../../domain/facts/outages/outlook.ts';
import { plannedNotice } from '../../domain/facts/outages/planned.ts';
import { reduction, violation } from '../../domain/facts/outages/reduction.ts';
import { resolvedOutage } from '../../domain/facts/outages/stages.ts';
import { collection } from '../platform/table/collection.ts';

/** With `large`, its lists of points are in `largeOutages` under that name. Read it through `resolvedOf`. */
const outageRecord = resolvedOutage.extend({
  /** Counts the amendments, so that a slow calculator cannot undo a later one. */
  edition: z.int(),
  large: z.string().optional(),
  recordedAt: z.string().optional(),
  /** The id of the key that recorded it. */
  recordedBy: z.string().optional(),
  /** A log made this edition. One that did not is a correction, which an old log must not undo. */
  isFromLog: z.literal(true).optional(),
  withdrawn: z.boolean().optional(),
  notice: plannedNotice.optional(),
  outdatedNoticeOn: z.string().optional(),
  /** Its end was recorded ahead, and no one has said since that supply is back. */
  isEndExpected: z.literal(true).optional(),
  /** Absent in items from before there were summaries, until their migration has listed them. */
  hasSummary: z.boolean().optional(),
});
export type OutageRecord = z.infer<typeof outageRecord>;

/** What the calculator has found in an outage's points. */
const tally = z.object({
  steps: z.array(costStep),
  pointsNearLimit: z.int(),
  places: z.array(z.tuple([z.string(), z.int()])).optional(),
  /** When the next point comes near a yearly limit, if the outage goes on. */
  nearAt: z.number().optional(),
});
export type Tally = z.infer<typeof tally>;

/** Work that the calculator has yet to finish for an outage. */
const calculation = z.object({
  outageId: z.string(),
  dueAt: z.number(),
  /** Editions whose points may not be the outage's any more. */
  formerEditions: z.array(z.int()).optional(),
  /** The same as the points themselves, in items from before there were editions to read them from. */
  droppedPoints: z.array(z.string()).optional(),
  pointsDone: z.int(),
  tally: tally.optional(),
});
export type Calculation = z.infer<typeof calculation>;

const entry = z.object({
  outageId: z.string(),
  edition: z.int(),
  interruption: interruptionSchema.optional(),
  /** A planned outage's customers were told by other means. */
  isTold: z.literal(true).optional(),
  /** For a planned outage that is yet to come: whose contract it falls under, or null for no one's. */
  customerId: z.string().nullish(),
  /** The latest notice of it to that customer. */
  noticeId: z.string().optional(),
});
export type Entry = z.infer<typeof entry>;

const pointRecord = z.object({
  eic: z.string(),
  /** An entry with no interruption is an outage that no longer names this point. */
  entries: z.array(entry),
  reductions: z.array(reduction),
  unpaid: z.array(violation).optional(),
  near: z.array(nearLimit).optional(),
  voltage: z.array(voltageBreachSchema).optional(),
  /** Cuts and reconnections under its contracts, in no order. */
  switchings: z.array(switchingSchema).optional(),
  /** Numbers the notices, so that a sum which changes and changes back is told of each time. */
  noticesSent: z.int().optional(),
  /** A worker that read the clock earlier must not take back what a later one found to be owed. */
  calculatedAt: z.number(),
});
export type PointOutages = z.infer<typeof pointRecord>;

export const noOutages = (eic: string): PointOutages => ({
  eic,
  entries: [],
  reductions: [],
  calculatedAt: 0,
});

/** A pass over every point that was ever cut, for a new year or a new version of the pack. */
const sweep = z.object({
  year: z.int(),
  packVersion: z.int(),
  /** The last point done, or null once all are. */
  cursor: z.string().nullish(),
});

export const outages = collection('outages', 'outage', outageRecord);
export const largeOutages = collection('outages', 'large-outage', resolvedOutage);
export const calculations = collection('outages', 'calculation', calculation);
export const pointOutages = collection('outages', 'point', pointRecord);
export const voltageBreaches = collection('outages', 'voltage-breach', voltageBreachSchema);
export const sweepKey = collection('outages', 'sweep', sweep).key('sweep');

/** Of an outage: the editions that a later one has replaced. */
export const formerOutages = collection('outages', 'former-outage', outageRecord);
export const formerKey = (id: string, edition: number) =>
  formerOutages.of(id).key(String(edition).padStart(6, '0'));

/** Of a planned outage, by point: the id of a notice that has not gone out. */
export const unsentNotices = collection('outages', 'unsent-notice', z.string());

/** By outage: the limits and bands that it passes. */
export const costSteps = collection('outages', 'cost-steps', z.array(costStep));

/** By outage: those of its steps that the operator has yet to be warned of. */
export const comingSteps = collection('outages', 'coming-steps', z.array(costStep));

/** By point: copies for the points that have any, so that listing them does not read every point ever cut. */
export const reductionsByPoint = collection('outages', 'reductions', z.array(reduction));
export const nearByPoint = collection('outages', 'near-limit', z.array(nearLimit));
