import { randomUUID } from 'node:crypto';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { encodeUsage } from '../../../domain/facts/usage/encoding.ts';
import { totalOf, wholeMonth } from '../../../domain/facts/usage/month-usage.ts';
import type { PointData } from '../../../domain/formats/meter-files/read-meter-file.ts';
import { readMeterFile } from '../../../domain/formats/meter-files/read-meter-file.ts';
import type { ReadingOptions } from '../../../domain/formats/meter-files/reading.ts';
import type { FileTotals } from '../../../domain/formats/meter-files/understood.ts';
import { addTotals, totalsUnderstood } from '../../../domain/formats/meter-files/understood.ts';
import type { FaultList } from '../../../domain/formats/tables/faults.ts';
import { readEach } from '../../../domain/formats/tables/faults.ts';
import { namingSheets } from '../../../domain/formats/tables/sheet-lines.ts';
import type { Understood } from '../../../domain/formats/tables/understood.ts';
import { withoutExamples } from '../../../domain/formats/tables/understood.ts';
import { invalidField, invalidLine } from '../../../domain/values/errors.ts';
import type { Wording } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import { kiloText } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { meterDataImported } from '../../../events/metering.ts';
import { findPoints } from '../../contracts/queries.ts';
import { batchesOf } from '../../platform/batches.ts';
import { putFile } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import { noteFile } from '../../platform/recent-files.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { create, put, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import type { ImportRecord, ImportedPoint } from '../items.ts';
import { imports, lastSequenceKey, layers, markers, originalFileName } from '../items.ts';
import { findImport } from '../reads.ts';
import { replacedBy } from './replaced.ts';

export interface ImportOptions extends Omit<ReadingOptions, 'choices'> {
  columns?: string[];
  again?: boolean;
  fileName?: string;
}

export interface EncodedMonth {
  eic: string;
  month: Month;
  bytes: Uint8Array;
}

const MAX_WARNINGS = 50;
const POINTS_AT_ONCE = 2000;

/** Takes a file whole or not at all: nothing is written until all of it is read, nor seen until its marker is. */
export async function importFile(
  scope: Scope,
  bytes: Uint8Array,
  options: ImportOptions & { dryRun?: boolean },
) {
  const file = await readMeterFile(bytes, {
    ...options,
    pack: scope.pack,
    now: scope.now,
    takesGas: true,
    choices: await columnChoices(scope, 'meter-data', options.columns),
    checkPoints: (points, faults) => checkPoints(scope, points, faults),
  });
  const totals: FileTotals = {};
  const encoded = await namingSheets(file, () =>
    readEach(file.points, (point) => encodePoint(point, totals)),
  );
  const understood = { ...file.understood, totals: totalsUnderstood(totals) };
  const id = importIdOf(file, options, randomUUID(), bytes);
  const earlier = await findImport(scope, id);
  const preview = options.dryRun && { understood, replaces: await replacedBy(scope, encoded) };
  if (earlier) return { ...earlier, repeated: true, ...preview };

  const points = encoded.map(({ point }) => point);
  const writes = encoded.flatMap(({ months }) => months.map((month) => layerWrite(month, id)));
  const warnings = firstWarnings(file.warnings);
  const record = {
    id,
    importedAt: instantText(scope.now),
    rows: file.rows,
    warnings,
    points,
    understood: withoutExamples(understood),
  };
  if (preview) return { ...record, repeated: false, ...preview };
  await Promise.all([putFile(scope, originalFileName(id), bytes), scope.table.putUnseen(writes)]);
  return {
    ...record,
    repeated: !(await retryOnConflict(() => commitImport(scope, record, options))),
  };
}

/** The same for the same file, unless it is to be taken `again` or a person has it read by other columns. */
export function importIdOf(
  { points, understood }: { points: { eic?: string }[]; understood: Understood },
  { fixedOffsetMs, again }: ImportOptions,
  attemptId: string,
  content: Uint8Array | string,
): string {
  const eics = points.map(({ eic }) => eic);
  const chosen = understood.chosen ? [understood.columns.map(({ role }) => role)] : [];
  return sha256(JSON.stringify([eics, fixedOffsetMs, again ? attemptId : null, ...chosen]), content).slice(
    0,
    24,
  );
}

/** In the order of their English, which has those of rows by their lines. */
export function firstWarnings(warnings: Wording[]): Wording[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return warnings
    .map((warning) => ({ warning, text: worded(warning) }))
    .toSorted((one, other) => compare(one.text, other.text))
    .slice(0, MAX_WARNINGS)
    .map(({ warning }) => warning);
}

export async function checkPoints(
  scope: Scope,
  points: Omit<PointData, 'months'>[],
  faults: FaultList,
): Promise<void> {
  if (points.some(({ eic }) => !eic)) throw invalidField('meteringPoint', say('meterFile.pointNeeded'));
  for (const batch of batchesOf(points, POINTS_AT_ONCE)) {
    const known = await findPoints(
      scope,
      batch.map(({ eic }) => eic!),
    );
    for (const { eic, firstLine, commodity } of batch) {
      const point = known.get(eic!);
      const recorded = point && commodityOf(point);
      if (recorded === commodity) continue;
      faults.add(
        invalidLine(
          firstLine,
          recorded
            ? say('meterFile.otherCommodity', { eic: eic!, commodity: recorded })
            : say('meterFile.unknownPoint', { eic: eic! }),
        ),
      );
    }
  }
}

/** Adds the point's figures to the file's `totals`. */
export function encodePoint(
  data: Pick<PointData, 'eic' | 'commodity' | 'months'>,
  totals: FileTotals = {},
): {
  point: ImportedPoint;
  months: EncodedMonth[];
} {
  const eic = data.eic!;
  const months = data.months();
  addTotals(totals, months, data.commodity === 'gas');
  const total = kiloText(months.reduce((sum, usage) => sum + totalOf(usage.importWh, wholeMonth(usage)), 0));
  const own = data.commodity === 'gas' ? { importKwh: kiloText(0), importM3: total } : { importKwh: total };
  return {
    point: { eic, firstMonth: months[0]!.month, lastMonth: months.at(-1)!.month, ...own },
    months: months.map((usage) => ({ eic, month: usage.month, bytes: encodeUsage(usage) })),
  };
}

export const layerWrite = ({ eic, month, bytes }: EncodedMonth, importId: string) =>
  put(layers.of(eic).key(month, importId), { month, importId }, bytes);

/** False if the same file, sent twice at once, got there first. Then `alongside` is not written either. */
export async function commitImport(
  scope: Scope,
  record: ImportRecord,
  { fileName }: ImportOptions,
  alongside: Write[] = [],
) {
  const { table } = scope;
  const [marker, last] = await Promise.all([table.get(markers.key(record.id)), table.get(lastSequenceKey)]);
  if (marker) return false;
  const sequence = (last?.data ?? 0) + 1;
  const writes = [
    replace(lastSequenceKey, last, sequence),
    create(markers.key(record.id), { sequence }),
    put(imports.key(record.id), record),
    ...(record.meterFaultId
      ? []
      : [noteFile(scope, { kind: 'meter-data', id: record.id, fileName, rows: record.rows })]),
  ];
  await table.commit([...writes, ...alongside], [meterDataImported.of({ importId: record.id })]);
  return true;
}
