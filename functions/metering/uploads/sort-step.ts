import pMap, { pMapIterable } from 'p-map';
import type { SortState } from '../../../domain/formats/meter-files/file-sorter.ts';
import { FileSorter } from '../../../domain/formats/meter-files/file-sorter.ts';
import { isReadWhole, meterTables } from '../../../domain/formats/meter-files/layout.ts';
import type { PointTally } from '../../../domain/formats/meter-files/points.ts';
import type { Conclusions } from '../../../domain/formats/meter-files/read-meter-file.ts';
import { rowsOf } from '../../../domain/formats/meter-files/read-meter-file.ts';
import { lateStartWarnings, readingUnderstood } from '../../../domain/formats/meter-files/understood.ts';
import type { SheetNames } from '../../../domain/formats/tables/sheet-lines.ts';
import { namingSheets } from '../../../domain/formats/tables/sheet-lines.ts';
import { withoutExamples } from '../../../domain/formats/tables/understood.ts';
import { Conflict, TooLarge } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { getTaggedFile } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import { checkPoints, firstWarnings, importIdOf } from '../imports/import-file.ts';
import { findImport } from '../reads.ts';
import type { Upload } from './items.ts';
import { PART_BYTES, partsOf } from './items.ts';
import { WorkFiles } from './work-files.ts';

export interface BatchToCheck {
  concluded: Conclusions;
  sheetNames: SheetNames;
  points: PointTally[];
  /** The working files that have their rows, in the file's order. */
  partitions: string[];
}

interface Checkpoint {
  state?: SortState;
  /** Of the parts so far. */
  digest: string;
  /** For each partition, the steps that added to it. */
  partitions: number[][];
}

const PARTS_A_STEP = 4;
/** Each batch of points reads all of its partition, so small partitions are quicker. But each step writes a file for each. */
const MOST_PARTITIONS = 64;
const partitionName = (partition: number, step: number) => `partition-${partition}-${step}`;

/** Reads the next few parts, and deals their rows into partitions. */
export async function sortStep(scope: Scope, upload: Upload): Promise<Partial<Upload>> {
  const files = new WorkFiles(scope, upload.id);
  const index = upload.step?.index ?? 0;
  const count = Math.ceil(partsOf(upload).length / PARTS_A_STEP);
  const checkpoint: Checkpoint =
    index > 0
      ? await files.getJson(`checkpoint-${index}`)
      : {
          digest: '',
          partitions: Array.from({ length: Math.min(MOST_PARTITIONS, partsOf(upload).length) }, () => []),
        };
  const choices = await columnChoices(scope, 'meter-data', upload.options.columns);
  const sorter = new FileSorter(
    checkpoint.partitions.length,
    { ...upload.options, choices },
    checkpoint.state,
  );
  const checked = new Set(pointsWithValues(sorter));

  const { content, sorted } = await namingSheets(sorter.state.reading, async () => {
    const read = await readParts(scope, upload, sorter, checkpoint);
    await checkPoints(
      scope,
      pointsWithValues(sorter).filter((point) => !checked.has(point)),
      sorter.faults,
    );
    return { content: read, sorted: index + 1 === count ? sorter.finish() : undefined };
  });
  await pMap(
    sorter.partitions,
    ([number, partition]) => files.put(partitionName(number, index), partition.toBytes()),
    CONCURRENCY,
  );
  for (const number of sorter.partitions.keys()) checkpoint.partitions[number]!.push(index);
  if (!sorted) {
    await files.putJson(`checkpoint-${index + 1}`, { ...checkpoint, state: sorter.state });
    return { step: { phase: 'sort', index: index + 1, count } };
  }

  const { reading, concluded, batches } = sorted;
  const { sheetNames } = reading;
  const understood = withoutExamples(readingUnderstood(reading, concluded));
  const points = pointsWithValues(sorter);
  const importId = importIdOf({ points, understood }, upload.options, upload.id, content);
  if (await findImport(scope, importId)) return { status: 'imported', result: { importId, repeated: true } };
  const toCheck = batches.map(({ partition, points: own }): BatchToCheck => ({
    concluded,
    sheetNames,
    points: own,
    partitions: checkpoint.partitions[partition]!.map((step) => partitionName(partition, step)),
  }));
  await pMap(toCheck, (batch, number) => files.putJson(`batch-${number}`, batch), CONCURRENCY);
  return {
    step: { phase: 'check', index: 0, count: batches.length },
    found: {
      importId,
      rows: rowsOf(reading.points),
      pointCount: points.length,
      warnings: firstWarnings([...reading.warnings, ...lateStartWarnings(reading)]),
    },
    read: { understood, totals: {}, faults: [] },
  };
}

const pointsWithValues = ({ state }: FileSorter) => state.reading.points.filter(({ commodity }) => commodity);

/** The answer tells this file from others. For one that could also be posted, it is the same as there: the bytes. */
async function readParts(scope: Scope, upload: Upload, sorter: FileSorter, checkpoint: Checkpoint) {
  const all = partsOf(upload);
  const first = (upload.step?.index ?? 0) * PARTS_A_STEP;
  const whole: Uint8Array[] = [];
  let only: Uint8Array | undefined;
  const fetched = pMapIterable(
    all.slice(first, first + PARTS_A_STEP),
    async ({ name, number }) => ({ number, ...(await getTaggedFile(scope, 'metering', name)) }),
    { concurrency: PARTS_A_STEP },
  );
  for await (const { number, bytes, etag } of fetched) {
    if (!bytes || etag !== upload.completed!.etags[number - 1])
      throw new Conflict(say('upload.partChanged', { number }));
    checkpoint.digest = sha256(checkpoint.digest, bytes);
    if (all.length === 1) only = bytes;
    if (number === 1 ? isReadWhole(bytes) : whole.length > 0) whole.push(bytes);
    else sorter.readText(bytes, number === all.length);
    if (whole.length > 0 && all.length > PARTS_A_STEP) {
      const megabytes = (PARTS_A_STEP * PART_BYTES) / 2 ** 20;
      throw new TooLarge(say('upload.workbookTooLarge', { megabytes }));
    }
  }
  if (whole.length > 0) sorter.readTables(await meterTables(Buffer.concat(whole)));
  return only ?? checkpoint.digest;
}
