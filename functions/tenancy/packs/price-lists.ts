import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';
import * as z from 'zod';
import { priceList } from '../../../domain/terms/pack/prices.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, line, translated } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { shippedFiles } from '../../../tenants/shipped.ts';
import { compose } from '../../../tenants/source/compose.ts';
import { earliestListDay } from '../../../tenants/versions/notice-periods.ts';
import type { Scope } from '../../platform/scope.ts';
import { filesFrom } from './store.ts';
import { packAt, sourcesOf, upload } from './versions.ts';

/** Amendments apply in order of their files' names, and this one must have the last word. */
const FILE = 'zz-price-lists.yaml';

export const priceListsView = z.object({
  priceLists: z.array(priceList),
  zoneNames: z.record(z.string(), translated),
  earliestFrom: day.describe('Of a list that is published today'),
});

export const listChange = z
  .strictObject({
    priceList: priceList.optional().describe('It is added, or replaces the one with the same `from`'),
    withdraw: day.optional().describe('The `from` of a list to take away'),
    note: line(500).optional(),
  })
  .refine((given) => given.priceList ?? given.withdraw, {
    path: ['priceList'],
    error: because('priceList.noChangeGiven'),
  });

type Files = Record<string, string>;
type Entry = { from: Day };

export async function priceListsOf(scope: Scope, version: number): Promise<z.infer<typeof priceListsView>> {
  const { priceLists, zoneNames } = await packAt(scope, version);
  return { priceLists, zoneNames, earliestFrom: earliestListDay(scope.pack, scope.today) };
}

function listOn(files: Files, from: Day): Entry | undefined {
  const { priceLists = [] } = compose(filesFrom(files), shippedFiles).merged as { priceLists?: Entry[] };
  return priceLists.find((list) => list.from === from);
}

/** The files with another entry for a day in the amendment, or with none. */
function withEntry(files: Files, from: Day, entry?: Entry & { remove?: true }): Files {
  // A stored file has passed the pack's own limits on aliases.
  const sections = (parse(files[FILE] ?? '', { maxAliasCount: -1 }) ?? {}) as {
    amend?: { priceLists?: Entry[] };
  };
  const others = (sections.amend?.priceLists ?? []).filter((one) => one.from !== from);
  const amend = { ...sections.amend, priceLists: entry ? [...others, entry] : others };
  return { ...files, [FILE]: stringify({ ...sections, amend }, { aliasDuplicateObjects: false }) };
}

function withList(files: Files, from: Day, list?: Entry): Files {
  let changed = withEntry(files, from, list);
  if (!list && listOn(changed, from)) changed = withEntry(files, from, { from, remove: true });
  if (isDeepStrictEqual(listOn(changed, from), list)) return changed;
  throw new Conflict(say('priceList.amendedByLaterFile', { file: FILE, from }));
}

/** Answers with the draft's number. */
export async function draftWithList(
  scope: Scope,
  basedOn: number,
  change: z.infer<typeof listChange>,
): Promise<number> {
  const { priceList: list, withdraw, note } = change;
  let { files } = await sourcesOf(scope, basedOn);
  if (withdraw && !listOn(files, withdraw))
    throw invalidField('withdraw', say('priceList.noneStartsOn', { day: withdraw }));
  if (withdraw) files = withList(files, withdraw);
  if (list) files = withList(files, list.from, list);
  return upload(scope, { files, basedOn, note }, { isFromForm: true });
}
