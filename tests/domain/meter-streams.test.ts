import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeUsage } from '../../domain/facts/usage/encoding.ts';
import { FileSorter } from '../../domain/formats/meter-files/file-sorter.ts';
import { Gatherer } from '../../domain/formats/meter-files/partitions.ts';
import { placePoint, readMeterFile } from '../../domain/formats/meter-files/read-meter-file.ts';
import { readCsvPiece } from '../../domain/formats/tables/csv.ts';
import { FaultList } from '../../domain/formats/tables/faults.ts';
import { rowsIn, streamStart } from '../../domain/formats/tables/text-stream.ts';
import { wallTimeAt } from '../../domain/values/time/local-time.ts';
import { eicOf } from '../support/fixtures.ts';
import { PACK } from '../support/rating.ts';

const OPTIONS = { pack: PACK, now: Date.parse('2026-01-01'), takesGas: true };

const piecesOf = (bytes, cuts) =>
  [0, ...cuts.toSorted((one, other) => one - other)].map((from, index, all) =>
    bytes.subarray(from, all[index + 1]),
  );

const stored = (points) =>
  Object.fromEntries(
    points.map((point) => [point.eic, point.months().map((usage) => [usage.month, encodeUsage(usage)])]),
  );

/** Each piece is read by a new sorter, which knows only what the one before left as JSON. */
function streamed(pieces, partitionCount) {
  const partitions = [];
  let sorter;
  for (const [index, piece] of pieces.entries()) {
    sorter = new FileSorter(partitionCount, OPTIONS, sorter && JSON.parse(JSON.stringify(sorter.state)));
    sorter.readText(piece, index === pieces.length - 1);
    for (const [number, partition] of sorter.partitions)
      (partitions[number] ??= []).push(partition.toBytes());
  }
  const { concluded, batches } = sorter.finish();
  const faults = new FaultList();
  const placed = batches.flatMap(({ partition, points }) => {
    const gatherer = new Gatherer(points);
    for (const bytes of partitions[partition]) gatherer.add(bytes);
    return points.map((point) =>
      placePoint(point, gatherer.entriesOf(point), concluded, OPTIONS, { warnings: [], faults }),
    );
  });
  faults.check();
  return placed;
}

const outcomeOf = (read) =>
  read()
    .then(stored)
    .catch(({ message }) => message);

test('a text gives the same rows wherever its bytes are cut', async () => {
  const head = 'a;b\n'.repeat(60);
  const line = fc.constantFrom('õ;š€', '', ';;', '"x;\ny";2', '1;"q""r"', '𝄞;3', ' 4 ; 5 ;');
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(line, fc.constantFrom('\n', '\r\n', '\r', '\r\r\n')), { maxLength: 20 }),
      fc.constantFrom('utf8', 'utf16le'),
      fc.array(fc.nat(200)),
      (lines, encoding, cuts) => {
        const text = head + lines.flat().join('');
        const pieces = piecesOf(
          Buffer.from(text, encoding),
          cuts.map((cut) => cut + Buffer.byteLength(head, encoding)),
        );
        const position = streamStart();
        const rows = pieces.flatMap((piece, index) =>
          [...rowsIn(piece, position, index === pieces.length - 1)].flat(),
        );
        expect(rows).toEqual(readCsvPiece(text, streamStart(), true));
      },
    ),
    { numRuns: 300, seed: 1 },
  );
});

test('a file read in pieces gives the same bytes, or the same refusal, as read whole', async () => {
  const head = `Aruanne\nEIC;Algus;Tarbimine;Tootmine;Kvaliteet\n`;
  const hourText = (hour) =>
    new Date(wallTimeAt(Date.parse('2025-10-25T21:00Z') + hour * 3_600_000)).toISOString().slice(0, 16);
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('0,5;;M', '1,25;2;E', ';1;', '7;0;M'), { minLength: 40, maxLength: 40 }),
      fc.constantFrom('point', 'time', 'newest'),
      fc.constantFrom(
        '',
        '',
        '',
        `${eicOf(2)};${hourText(1)};9`,
        `${eicOf(1)};eile;1`,
        'Kokku;;1',
        'Lõpp\nx;y',
      ),
      fc.array(fc.nat(1500), { maxLength: 6 }),
      fc.integer({ min: 1, max: 4 }),
      async (values, order, fault, cuts, partitionCount) => {
        const rows = values.map((cells, index) => {
          const [point, hour] =
            order === 'point' ? [Math.floor(index / 8), index % 8] : [index % 5, Math.floor(index / 5)];
          return `${eicOf(point)};${hourText(hour)};${cells}`;
        });
        const bytes = Buffer.from(
          head + [...(order === 'newest' ? rows.toReversed() : rows), fault].join('\r\n'),
        );
        const whole = await outcomeOf(async () => (await readMeterFile(bytes, OPTIONS)).points);
        const pieces = piecesOf(
          bytes,
          cuts.map((cut) => cut + head.length),
        );
        expect(await outcomeOf(async () => streamed(pieces, partitionCount))).toEqual(whole);
        outcomes.add(typeof whole);
      },
    ),
    { numRuns: 100, seed: 1 },
  );
  expect(outcomes).toEqual(new Set(['object', 'string']));
});

test('50,000 points are checked and paged a thousand at a time', () => {
  const rows = Array.from({ length: 50_000 }, (_, number) => `${eicOf(number)},2025-05-01,1`);
  const sorter = new FileSorter(1, OPTIONS);
  sorter.readText(Buffer.from(['eic,start,import_kwh', ...rows].join('\n')), true);
  expect(sorter.finish().batches.map(({ points }) => points.length)).toEqual(Array(50).fill(1000));
});

test.each([
  ['a line without end', `aeg;kwh\n${'x'.repeat(20_000)}`, 'line 2: is longer than 10000 characters'],
  [
    'a quotation without end',
    `aeg;kwh\n"${'1.5.25;1\n'.repeat(5000)}`,
    'line 2: a quotation mark opens here',
  ],
  ['a point without end', `aeg;kwh\n${'1.5.25;1\n'.repeat(500_001)}`, 'more than 500000 rows for one point'],
])('%s is refused before the rest of its file is read', (_, start, cause) => {
  expect(() => new FileSorter(1, OPTIONS).readText(Buffer.from(start), false)).toThrow(cause);
});
