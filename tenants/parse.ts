import type { Pack } from '../domain/terms/pack/pack.ts';
import { packSchema } from '../domain/terms/pack/pack.ts';
import { brokenReferences } from '../domain/terms/pack/references.ts';
import type { Fault } from '../domain/values/errors.ts';
import { InvalidInput } from '../domain/values/errors.ts';
import type { Message } from '../domain/values/messages/message.ts';
import { named, say } from '../domain/values/messages/message.ts';
import type { Example } from './examples/schema.ts';
import { examples as examplesSchema } from './examples/schema.ts';
import { labelIn } from './labels.ts';
import type { Composed, FilesOf } from './source/compose.ts';
import { compose } from './source/compose.ts';
import { validate } from './source/findings.ts';
import type { PackFile } from './source/limits.ts';
import { LIMITS, checkSize } from './source/limits.ts';
import type { Finding, Mapping } from './source/places.ts';
import { entriesOf, locate, mappingOf } from './source/places.ts';

export type { PackFile } from './source/limits.ts';

export interface ReadPack {
  pack: Pack;
  examples: Example[];
  /** The files of the packs that it extends. */
  inherited: PackFile[];
  /** Gives a finding its file and line. */
  located: (finding: Finding) => Located;
}

/** The label is for one who has not written the files. */
export interface Located {
  field: string;
  label?: Message;
  detail: Message;
}

/** Reads a pack from its YAML files, or throws with the file and line of every fault. */
export function readPack(files: PackFile[], filesOf: FilesOf, { isFromForm = false } = {}): ReadPack {
  checkSize(files.map(({ text }) => Buffer.byteLength(text)));
  const { merged, examples, inherited, faults } = compose(files, filesOf);
  const located = locator(files, { merged, examples }, isFromForm);

  const pack = validate(packSchema, merged);
  const worked = validate(examplesSchema, examples?.value ?? [], ['examples']);
  const findings = [
    ...pack.findings,
    ...(pack.data ? [] : referencesDespite(pack.findings, merged)),
    ...worked.findings,
  ];
  refuse([...faults, ...findings.map(located)]);
  return { pack: pack.data!, examples: worked.data!, inherited, located };
}

export const parsePack = (files: PackFile[], filesOf: FilesOf): Pack => readPack(files, filesOf).pack;

/** Locates findings in a stored version, whose parents are as they then were. */
export function placesIn(files: PackFile[], inherited: PackFile[]): ReadPack['located'] {
  return locator(
    files,
    compose(files, (id) => inherited.filter(({ name }) => name.startsWith(`${id}/`))),
    true,
  );
}

function locator(
  files: PackFile[],
  { merged, examples }: Pick<Composed, 'merged' | 'examples'>,
  isLabelled: boolean,
) {
  const whole = mappingOf([...entriesOf(merged), ...(examples ? [examples] : [])]);
  const home = files.find(({ name }) => name.endsWith('pack.yaml')) ?? files[0];
  return (finding: Finding): Located => ({
    ...locate(whole, finding, `${home?.name ?? 'pack.yaml'}:1`),
    ...(isLabelled && { label: labelIn(whole, finding.path) }),
  });
}

export function refuse(found: Fault[]): void {
  const faults = found.map((fault) =>
    fault.label ? { ...fault, label: named(fault.field!, fault.label) } : fault,
  );
  const more = faults.length - LIMITS.faults;
  if (more > 0)
    throw new InvalidInput(...faults.slice(0, LIMITS.faults), {
      detail: say('pack.moreFaults', { count: more }),
    });
  if (faults.length > 0) throw new InvalidInput(...faults);
}

/** The schema follows references only in a pack of the right shape. This spares the writer a second round. */
function referencesDespite(known: Finding[], merged: Mapping): Finding[] {
  if (known.length > LIMITS.faults) return [];
  const found: Finding[] = [];
  try {
    for (const { path, detail } of brokenReferences({ zones: {}, ...merged } as Pack)) {
      const isInside = (other: Finding) => path.every((key, index) => key === other.path[index]);
      if (!known.some(isInside)) found.push({ path, detail });
    }
  } catch (error) {
    // The references led into a misshapen part, whose own fault is known.
    if (!(error instanceof TypeError)) throw error;
  }
  return found;
}
