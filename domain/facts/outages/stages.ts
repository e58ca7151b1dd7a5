import * as z from 'zod';
import { TooLarge, invalidField } from '../../values/errors.ts';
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
