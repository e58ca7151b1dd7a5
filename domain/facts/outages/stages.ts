import * as z from 'zod';
import { TooLarge, invalidField } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { areaName, partsOfArea } from '../contracts/area.ts';
import type { AreaDirectory } from '../contracts/spellings.ts';
import { speltAsKnown } from '../contracts/spellings.ts';
import { MAX_OUTAGE_POINTS, outageSchema } from './outage.ts';
import type { Interruption, Selection } from './outage.ts';

/** An outage with the points that each of its feeders and substations had on its first day. */
export const resolvedOutage = z.object({
  outage: outageSchema,
  areaPoints: z.record(z.string(), z.array(z.string())).optional(),
});
export type ResolvedOutage = z.infer<typeof resolvedOutage>;

export const areasOf = ({ feeders = [], substations = [] }: Selection) => [
  ...feeders.map((name) => areaName('feeder', name)),
  ...substations.map((name) => areaName('substation', name)),
];

/** With its feeders and substations spelt as the points have them. */
export function respelt<Named extends Selection>(named: Named, directory: AreaDirectory): Named {
  const { feeders, substations } = named;
  return {
    ...named,
    ...(feeders && { feeders: feeders.map((name) => speltAsKnown(directory, 'feeder', name)) }),
    ...(substations && {
      substations: substations.map((name) => speltAsKnown(directory, 'substation', name)),
    }),
  };
}

export const selected = (selection: Selection, { areaPoints }: ResolvedOutage) => [
  ...(selection.meteringPoints ?? []),
  ...areasOf(selection).flatMap((area) => areaPoints?.[area] ?? []),
];

/** Each point with the outage as it saw it: supply is back at the first restoration that names it, or at the end. */
export function interruptionsOf(resolved: ResolvedOutage): Map<string, Interruption> {
  const {
    id,
    cause,
    startedAt,
    endedAt,
    eventEndedAt,
    agreedLimitHours,
    restorations = [],
  } = resolved.outage;
  const whole = { id, cause, startedAt, endedAt, eventEndedAt, agreedLimitHours };
  const byPoint = new Map<string, Interruption>(
    selected(resolved.outage, resolved).map((eic) => [eic, whole]),
  );
  for (const stage of restorations.toSorted((one, other) => Date.parse(other.at) - Date.parse(one.at))) {
    const shorter = { ...whole, endedAt: stage.at };
    for (const eic of selected(stage, resolved)) if (byPoint.has(eic)) byPoint.set(eic, shorter);
  }
  return byPoint;
}

export function checkStages(resolved: ResolvedOutage): void {
  const cut = new Set(selected(resolved.outage, resolved));
  if (cut.size > MAX_OUTAGE_POINTS)
    throw new TooLarge(say('outage.tooManyPoints', { most: MAX_OUTAGE_POINTS }));
  for (const [index, stage] of (resolved.outage.restorations ?? []).entries()) {
    const field = `restorations.${index}`;
    const eic = stage.meteringPoints?.find((one) => !cut.has(one));
    if (eic) throw invalidField(field, say('outage.pointNotInOutage', { eic }));
    const area = areasOf(stage).find((one) => !resolved.areaPoints?.[one]?.some((point) => cut.has(point)));
    if (!area) continue;
    const [kind, name] = partsOfArea(area);
    throw invalidField(field, say('outage.areaNotInOutage', { kind, name }));
  }
}

/** For sorting. No end is a finite number, as two infinities cannot be subtracted. */
export const endOfStage = ({ endedAt }: { endedAt?: string }) =>
  endedAt ? Date.parse(endedAt) : Number.MAX_SAFE_INTEGER;

/** The points grouped by when their supply came back, earliest first, and those that are still off last. */
export function stagesOf(resolved: ResolvedOutage): { endedAt?: string; points: number }[] {
  return [...Map.groupBy(interruptionsOf(resolved).values(), endOfStage).values()]
    .map((same) => ({ endedAt: same[0]!.endedAt, points: same.length }))
    .toSorted((one, other) => endOfStage(one) - endOfStage(other));
}

/** When supply was back, or is to be back, at the last point. Stages that name every point leave the outage's own end to none. */
export const lastEndOf = (resolved: ResolvedOutage) => stagesOf(resolved).at(-1)?.endedAt;

export const isSameTime = (one: string | undefined, other: string | undefined) =>
  Object.is(Date.parse(one ?? ''), Date.parse(other ?? ''));

/** A stage that brought the last points back was the outage's end, so it goes along when the end alone is put later. */
export function withLastStageAtEnd(before: ResolvedOutage, after: ResolvedOutage): ResolvedOutage {
  const { endedAt, restorations } = after.outage;
  if (!endedAt || !restorations || isSameTime(endedAt, before.outage.endedAt)) return after;
  const last = lastEndOf(after);
  if (!isSameTime(last, lastEndOf(before)) || isSameTime(last, endedAt)) return after;
  // A stage after the last does nothing now, and would come to life in its place.
  const moved = restorations.map((stage) =>
    Date.parse(stage.at) >= Date.parse(last!) ? { ...stage, at: endedAt } : stage,
  );
  return { ...after, outage: { ...after.outage, restorations: moved } };
}

const MAX_IDLE_STAGES = 5;

/** The recorded times that no point goes by. */
export function idleTimeWarnings(resolved: ResolvedOutage): Message[] {
  const { endedAt, restorations = [] } = resolved.outage;
  if (restorations.length === 0) return [];
  const stages = stagesOf(resolved);
  const ends = new Set(stages.map(endOfStage));
  const last = stages.at(-1)?.endedAt;
  return [
    ...(endedAt && last && !ends.has(Date.parse(endedAt))
      ? [say('outage.endHasNoEffect', { endedAt, at: last })]
      : []),
    ...restorations
      .filter(({ at }) => !ends.has(Date.parse(at)))
      .slice(0, MAX_IDLE_STAGES)
      .map(({ at }) => say('outage.stageHasNoEffect', { at })),
  ];
}
