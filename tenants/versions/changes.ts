import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import type { Rate } from '../../domain/terms/pack/law.ts';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { inForce } from '../../domain/values/time/periods.ts';
import { labelIn } from '../labels.ts';
import { isMapping } from '../source/places.ts';

export const change = z.object({
  part: z.string().describe('Such as `priceLists`, `terms` or `stateFees.excise.rates`'),
  from: z.string().optional().describe("A dated entry's day"),
  kind: z.enum(['added', 'changed', 'removed']),
  isCorrection: z.boolean().describe('It alters what held until today, and so needs a reason'),
});
export type Change = z.infer<typeof change>;

/** These say where a value is from or what it is called, and move no sum or deadline. */
const WORDING = new Set(['act', 'clause', 'name', 'publishedOn', 'source', 'sandboxCompany', 'zoneNames']);

const [ORIGINAL, ...TRANSLATIONS] = LANGUAGES as string[];

/** A value less its wording and translations. Of its confidence, all that counts is whether it can be billed on. */
function substanceOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(substanceOf);
  if (!isMapping(value)) return value;
  const isText = typeof value[ORIGINAL!] === 'string';
  const counts = (key: string) =>
    !WORDING.has(key) &&
    !(isText && TRANSLATIONS.includes(key)) &&
    (key !== 'confidence' || value[key] === 'illustrative');
  return Object.fromEntries(
    Object.keys(value)
      .filter(counts)
      .map((key) => [key, substanceOf(value[key])]),
  );
}

export const isAlike = (one: unknown, other: unknown) =>
  isDeepStrictEqual(substanceOf(one), substanceOf(other));

export function changesBetween(before: Pack, after: Pack, today: Day): Change[] {
  return differences(substanceOf(before), substanceOf(after), '', today);
}

/** What has changed between `base` and the pack in force, and is otherwise in the draft. Here wording counts too. */
export function changesUndone(base: Pack, current: Pack, draft: Pack, today: Day): Change[] {
  const overwritten = differences(current, draft, '', today);
  const isWithin = (inner: Change, outer: Change) =>
    `${inner.part}.`.startsWith(`${outer.part}.`) && (outer.from ?? inner.from) === inner.from;
  return differences(base, current, '', today).filter((since) =>
    overwritten.some((other) => isWithin(since, other) || isWithin(other, since)),
  );
}

/** The packs are for the names in it, and the first that has its part tells them. */
export function partOf({ part, from }: Change, ...packs: Pack[]): Message {
  const path = part.split('.');
  const hasPart = (pack: Pack) => path.reduce<unknown>((value, key) => isMapping(value) && value[key], pack);
  const label = labelIn(packs.find(hasPart) ?? {}, path);
  return from ? say('packPart.dated', { part: label, from }) : label;
}

type Dated = Pick<Rate, 'from' | 'knownThrough'>;
const isDated = (value: unknown): value is Dated[] =>
  Array.isArray(value) && value.every((entry) => isMapping(entry) && 'from' in entry);

const kindOf = (before: unknown, after: unknown) =>
  before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';

function differences(before: unknown, after: unknown, part: string, today: Day): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (isDated(before) && isDated(after)) return datedDifferences(before, after, part, today);
  if (isMapping(before) && isMapping(after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      differences(before[key], after[key], part ? `${part}.${key}` : key, today),
    );
  }
  const kind = kindOf(before, after);
  return [{ part, kind, isCorrection: kind !== 'added' || !isIdle(after, part, today) }];
}

/** A new scheme of zones does nothing until a price list uses it, nor a new fee before its first rate. */
function isIdle(added: unknown, part: string, today: Day): boolean {
  const { rates, from } = added as { rates?: Dated[]; from?: Day };
  return /^zones\.[^.]+$/.test(part) || (rates?.[0]?.from ?? from ?? today) > today;
}

function datedDifferences(before: Dated[], after: Dated[], part: string, today: Day): Change[] {
  const [olds, news] = [before, after].map((entries) => new Map(entries.map((entry) => [entry.from, entry])));
  return [...new Set([...olds!.keys(), ...news!.keys()])].toSorted().flatMap((from) => {
    const [old, now] = [olds!.get(from), news!.get(from)];
    if (isDeepStrictEqual(old, now)) return [];
    // Nothing was billed on days whose rate was not known.
    const fillsGap = !old && (inForce(before, from)?.knownThrough ?? from) < from;
    const isRenewal =
      old && now && isDeepStrictEqual({ ...old, knownThrough: '' }, { ...now, knownThrough: '' });
    return [{ part, from, kind: kindOf(old, now), isCorrection: from <= today && !fillsGap && !isRenewal }];
  });
}
