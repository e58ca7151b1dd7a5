import { attempt } from '../../domain/formats/tables/faults.ts';
import type { Fault } from '../../domain/values/errors.ts';
import { InvalidInput, cutShort, invalidField } from '../../domain/values/errors.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { PackFile } from './limits.ts';
import { amended, withSections } from './merge.ts';
import type { Entry, Mapping } from './places.ts';
import { entriesOf, isMapping } from './places.ts';
import { readYaml } from './yaml.ts';

export type FilesOf = (id: string) => PackFile[];

export interface Composed {
  /** The sections, with those of the packs that it extends, and amended. Not yet checked. */
  merged: Mapping;
  /** Its own only: a parent's examples need not hold for its child. */
  examples?: Entry;
  inherited: PackFile[];
  /** Those that do not stop the rest from being checked. */
  faults: Fault[];
}

export function compose(files: PackFile[], filesOf: FilesOf, seen: string[] = []): Composed {
  const faults: Fault[] = [];
  const sections = new Map<string, Entry>();
  const amendments: Mapping[] = [];
  for (const entry of readAll(files)) {
    const { key, value, place } = entry;
    const first = sections.get(key);
    if (first)
      faults.push({
        field: place,
        detail: say('packFile.sectionRepeated', { section: cutShort(key), place: first.place }),
      });
    else if (key !== 'amend') sections.set(key, entry);
    else if (isMapping(value)) amendments.push(value);
    else faults.push({ field: `${place} amend`, detail: say('packFile.notSections') });
  }
  const { extends: parentId, examples, ...own } = Object.fromEntries(sections);
  const parent = parentId ? parentOf(parentId, filesOf, seen) : { merged: {}, inherited: [], faults: [] };
  const merged = amendments.reduce(amended, withSections(parent.merged, Object.values(own)));
  return { merged, examples, inherited: parent.inherited, faults: [...parent.faults, ...faults] };
}

/** In order of the files' names, which is the order in which amendments apply. */
function readAll(files: PackFile[]): Entry[] {
  const faults: Fault[] = [];
  const tally = { values: 0, characters: 0 };
  const entries = files
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap(
      (file) =>
        attempt(
          () => entriesOf(readYaml(file, tally)),
          (error) => void faults.push(...error.faults),
        ) ?? [],
    );
  if (faults.length > 0) throw new InvalidInput(...faults);
  return entries;
}

function parentOf({ value: id, place }: Entry, filesOf: FilesOf, seen: string[]): Composed {
  const refusal = (detail: Message) => invalidField(`${place} extends`, detail);
  if (typeof id !== 'string') throw refusal(say('pack.parentNotAName'));
  if (seen.includes(id)) throw refusal(say('pack.extendsItself', { id }));
  const files = attempt(
    () => filesOf(id),
    ({ faults }) => {
      throw refusal(faults[0]!.detail);
    },
  );
  const parent = compose(files, filesOf, [...seen, id]);
  return { ...parent, inherited: [...parent.inherited, ...files] };
}
