import type { VoltageBreach } from '../../domain/charges/rating/voltage.ts';
import type { Switching } from '../../domain/facts/contracts/cut-off.ts';
import type { Interruption } from '../../domain/facts/outages/outage.ts';
import type { CostStep, NearLimit } from '../../domain/facts/outages/outlook.ts';
import type { PlannedNotice } from '../../domain/facts/outages/planned.ts';
import type { Reduction, Violation } from '../../domain/facts/outages/reduction.ts';
import type { ResolvedOutage } from '../../domain/facts/outages/stages.ts';
import type { Places } from '../../domain/facts/outages/summary.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { Collection } from '../platform/table/collection.ts';

/** With `large`, its lists of points are in `largeOutages` under that name. Read it through `resolvedOf`. */
export interface OutageRecord extends ResolvedOutage {
  /** Counts the amendments, so that a slow calculator cannot undo a later one. */
  edition: number;
  large?: string;
  recordedAt?: string;
  /** The id of the key that recorded it. */
  recordedBy?: string;
  withdrawn?: boolean;
  notice?: PlannedNotice;
  /** Absent in items from before there were summaries, until their migration has listed them. */
  hasSummary?: boolean;
}

/** What the calculator has found in an outage's points. */
export interface Tally {
  steps: CostStep[];
  pointsNearLimit: number;
  places?: Places;
  /** When the next point comes near a yearly limit, if the outage goes on. */
  nearAt?: Instant;
}

/** Work that the calculator has yet to finish for an outage. */
export interface Calculation {
  outageId: string;
  dueAt: Instant;
  /** Editions whose points may not be the outage's any more. */
  formerEditions?: number[];
  /** The same as the points themselves, in items from before there were editions to read them from. */
  droppedPoints?: string[];
  pointsDone: number;
  tally?: Tally;
}

export interface Entry {
  outageId: string;
  edition: number;
  interruption?: Interruption;
  /** A planned outage's customers were told by other means. */
  isTold?: true;
  /** For a planned outage that is yet to come: whose contract it falls under, or null for no one's. */
  customerId?: string | null;
}

export interface PointOutages {
  eic: string;
  /** An entry with no interruption is an outage that no longer names this point. */
  entries: Entry[];
  reductions: Reduction[];
  unpaid?: Violation[];
  near?: NearLimit[];
  voltage?: VoltageBreach[];
  /** Cuts and reconnections under its contracts, in no order. */
  switchings?: Switching[];
  /** Numbers the notices, so that a sum which changes and changes back is told of each time. */
  noticesSent?: number;
  /** A worker that read the clock earlier must not take back what a later one found to be owed. */
  calculatedAt: Instant;
}

export const noOutages = (eic: string): PointOutages => ({
  eic,
  entries: [],
  reductions: [],
  calculatedAt: 0,
});

/** A pass over every point that was ever cut, for a new year or a new version of the pack. */
export interface Sweep {
  year: number;
  packVersion: number;
  /** The last point done, or null once all are. */
  cursor?: string | null;
}

export const outages = new Collection<OutageRecord>('outages', 'outage');
export const largeOutages = new Collection<ResolvedOutage>('outages', 'large-outage');
export const calculations = new Collection<Calculation>('outages', 'calculation');
export const pointOutages = new Collection<PointOutages>('outages', 'point');
export const voltageBreaches = new Collection<VoltageBreach>('outages', 'voltage-breach');
export const sweepKey = new Collection<Sweep>('outages', 'sweep').key('sweep');

/** Of an outage: the editions that a later one has replaced. */
export const formerOutages = new Collection<OutageRecord>('outages', 'former-outage');
export const formerKey = (id: string, edition: number) =>
  formerOutages.of(id).key(String(edition).padStart(6, '0'));

/** By outage: the limits and bands that it passes. */
export const costSteps = new Collection<CostStep[]>('outages', 'cost-steps');

/** By outage: those of its steps that the operator has yet to be warned of. */
export const comingSteps = new Collection<CostStep[]>('outages', 'coming-steps');

/** By point: copies for the points that have any, so that listing them does not read every point ever cut. */
export const reductionsByPoint = new Collection<Reduction[]>('outages', 'reductions');
export const nearByPoint = new Collection<NearLimit[]>('outages', 'near-limit');
