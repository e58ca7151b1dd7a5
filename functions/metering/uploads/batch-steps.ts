import { pMapIterable } from 'p-map';
import { Gatherer, framed, unframed } from '../../../domain/formats/meter-files/partitions.ts';
import { endsOf, placePoint } from '../../../domain/formats/meter-files/read-meter-file.ts';
import { totalsUnderstood } from '../../../domain/formats/meter-files/understood.ts';
import { FaultList } from '../../../domain/formats/tables/faults.ts';
import { namingSheets, withSheetNames } from '../../../domain/formats/tables/sheet-lines.ts';
import { spanUnderstood } from '../../../domain/formats/tables/understood.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { encodePoint, firstWarnings, layerWrite } from '../imports/import-file.ts';
import type { ImportedPoint } from '../items.ts';
import { pointPages } from '../items.ts';
import type { Upload } from './items.ts';
import type { BatchToCheck } from './sort-step.ts';
import { WorkFiles } from './work-files.ts';

interface CheckedBatch {
  points: ImportedPoint[];
  months: { eic: string; month: Month; length: number }[];
}

/** Turns a batch of points into months. They wait in the bucket, so that a refused file leaves nothing in the table. */
export async function checkStep(scope: Scope, upload: Upload): Promise<Partial<Upload>> {
  const files = new WorkFiles(scope, upload.id);
  const { index, count } = upload.step!;
  const { concluded, sheetNames, points, partitions } = await files.getJson<BatchToCheck>(`batch-${index}`);
  const gatherer = new Gatherer(points);
  for await (const partition of pMapIterable(partitions, (name) => files.get(name), { concurrency: 3 }))
    gatherer.add(partition);

  const options = { ...upload.options, pack: scope.pack, now: upload.completed!.at };
  const read = structuredClone(upload.read!);
  const found = { warnings: [] as Message[], faults: new FaultList(read.faults) };
  const instants = [read.understood.first, read.understood.last].flatMap((at) => (at ? Date.parse(at) : []));
  const encoded = await namingSheets({ sheetNames }, () => {
    const all = points.flatMap(
      (point) =>
        found.faults.attempt(() => {
          const placed = placePoint(point, gatherer.entriesOf(point), concluded, options, found);
          instants.push(...endsOf(placed.intervals));
          return encodePoint(placed, read.totals);
        }) ?? [],
    );
    if (index + 1 === count) found.faults.check();
    return all;
  });
  Object.assign(read.understood, spanUnderstood(instants), { totals: totalsUnderstood(read.totals) });
  const warnings = [
    ...upload.found!.warnings,
    ...found.warnings.map((one) => withSheetNames(sheetNames, one)),
  ];
  const months = encoded.flatMap((one) => one.months);
  const checked: CheckedBatch = {
    points: encoded.map(({ point }) => point),
    months: months.map(({ eic, month, bytes }) => ({ eic, month, length: bytes.length })),
  };
  await files.put(
    `checked-${index}`,
    framed(
      checked,
      months.map(({ bytes }) => bytes),
    ),
  );
  return {
    step:
      index + 1 < count ? { phase: 'check', index: index + 1, count } : { phase: 'store', index: 0, count },
    found: { ...upload.found!, warnings: firstWarnings(warnings) },
    read,
  };
}

/** Writes a batch's months and its page of points, which nothing reads until the import is committed. */
export async function storeStep(scope: Scope, { id, step, found }: Upload): Promise<Partial<Upload>> {
  const { index, count } = step!;
  const { importId } = found!;
  const { description, bytes } = unframed(await new WorkFiles(scope, id).get(`checked-${index}`));
  const { points, months } = description as CheckedBatch;
  let offset = 0;
  const writes = months.map(({ eic, month, length }) =>
    layerWrite({ eic, month, bytes: bytes.subarray(offset, (offset += length)) }, importId),
  );
  await scope.table.putUnseen([...writes, put(pointPages.of(importId).key(String(index)), points)]);
  return { step: { phase: 'store', index: index + 1, count } };
}
