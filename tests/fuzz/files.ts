import assert from 'node:assert/strict';
import { outageFields } from '../../domain/facts/outages/outage.ts';
import { decodeUsage, encodeUsage } from '../../domain/facts/usage/encoding.ts';
import { MISSING } from '../../domain/facts/usage/month-usage.ts';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { gatherDrafts } from '../../domain/formats/data-migration/drafts.ts';
import { Faults, faultText } from '../../domain/formats/data-migration/faults.ts';
import { entriesOf } from '../../domain/formats/data-migration/records.ts';
import { readRows } from '../../domain/formats/data-migration/rows.ts';
import { FileSorter } from '../../domain/formats/meter-files/file-sorter.ts';
import { isReadWhole } from '../../domain/formats/meter-files/layout.ts';
import { readMeterFile } from '../../domain/formats/meter-files/read-meter-file.ts';
import { readLog } from '../../domain/formats/outage-logs/read-log.ts';
import { monthsOf, onGrid } from '../../domain/formats/spot-prices/months.ts';
import { readPriceFile } from '../../domain/formats/spot-prices/read-price-file.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { Refusal } from '../../domain/values/errors.ts';
import { day, id } from '../../domain/values/fields.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { IBAN } from '../support/fixtures.ts';
import { PACK } from '../support/rating.ts';
import { mutatedFile } from './mutate.ts';
import * as samples from './samples.ts';

const METERING = { pack: PACK, now: Date.parse('2026-01-01'), takesGas: true };
const sum = (values) => values.reduce((total, value) => total + Math.max(0, value), 0);

async function meterFile(bytes) {
  const { points } = await readMeterFile(bytes, METERING);
  for (const point of points) {
    const months = point.months();
    const distinct = new Map(
      point.intervals.map(({ spans, values }) => [spans[0].start, values.importWh ?? 0]),
    );
    assert.equal(
      sum(months.map(({ importWh }) => sum(importWh))),
      sum([...distinct.values()]),
      'no Wh is lost or made',
    );
    for (const usage of months) {
      day.parse(`${usage.month}-01`);
      assert.ok(usage.importWh.every((value) => value >= MISSING));
      const last = usage.importWh.findLastIndex((value) => value !== MISSING);
      assert.ok(startOfQuarter(gridOf(usage.month), last + 1) <= METERING.now, 'nothing is in the future');
      assert.deepEqual(decodeUsage(usage.month, encodeUsage(usage)).importWh, usage.importWh);
    }
  }
  if (isReadWhole(bytes)) return;
  const sorter = new FileSorter(2, METERING);
  assert.doesNotThrow(() => sorter.readText(bytes, true), 'what can be posted can be uploaded');
  assert.equal(sorter.finish().batches.flatMap((batch) => batch.points).length, points.length);
}

async function statement(bytes) {
  const { entries } = await readStatement(bytes, { iban: IBAN });
  assert.equal(new Set(entries.map(({ key }) => key)).size, entries.length);
  for (const { key, amount, bookedOn, text = '' } of entries) {
    assert.match(key, /^[!"$-~]{1,900}$/);
    assert.match(amount, /^(?=.*[1-9])\d{1,13}\.\d\d$/);
    assert.ok(text.isWellFormed() && !/\p{Cc}/u.test(text));
    day.parse(bookedOn);
  }
}

async function prices(bytes) {
  const { prices: read } = await readPriceFile(bytes);
  const placed = monthsOf(read).flatMap((month) => onGrid(day.parse(`${month}-01`).slice(0, 7), read));
  assert.equal(placed.filter((price) => price !== null).length, read.size, 'each price has its quarter');
  for (const price of read.values()) assert.match(price, /^-?\d{1,6}(\.\d{1,6})?$/);
}

async function outageLog(bytes) {
  for (const { outage } of (await readLog(bytes)).outages) {
    const { id: outageId, ...fields } = outage;
    id.parse(outageId);
    outageFields.parse(fields);
    assert.ok(!fields.endedAt || Date.parse(fields.endedAt) > Date.parse(fields.startedAt));
  }
}

async function movingIn(bytes) {
  const faults = new Faults();
  const { rows } = await readRows(await readTables(bytes), faults);
  const entries = entriesOf(gatherDrafts(rows, faults), PACK, faults);
  for (const { line } of faults.listed) assert.ok(line >= 1);
  if (faults.count > 0) throw new Refusal(faultText(faults.listed.at(-1)));
  for (const record of entries.flat())
    assert.ok(!record.isBroken && id.parse(record.id), 'a broken record has a fault');
}

const reader = (own, read) => ({
  samples: own.map((sample) =>
    sample instanceof Uint8Array ? sample : Buffer.from(sample.trim?.() ?? JSON.stringify(sample)),
  ),
  mutated: (random) => mutatedFile(random.pick(own), random),
  read,
});

export const FILE_READERS = {
  'meter-files': reader(samples.METER_FILES, meterFile),
  statements: reader(samples.STATEMENTS, statement),
  prices: reader(samples.PRICE_FILES, prices),
  'outage-logs': reader(samples.OUTAGE_LOGS, outageLog),
  'moving-in': reader(samples.MOVING_IN_SHEETS, movingIn),
};
