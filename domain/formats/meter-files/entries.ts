import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { QUARTER_MS } from '../../values/time/days.ts';
import { noted } from '../tables/naming.ts';
import type { Times, WrittenStamp } from '../tables/row-times.ts';
import { checkWidth } from '../tables/table.ts';
import type { Row } from '../tables/table.ts';
import { cellAt } from './columns.ts';
import type { PointList, PointTally } from './points.ts';
import type { Values } from './quantities.ts';
import { isBlank } from './quantities.ts';
import type { Reading } from './reading.ts';
import { minutesBetween, statedMinutes } from './stated-lengths.ts';
import { TimeReader, roundedUp } from './times.ts';
import { ValueReader } from './values.ts';

/** A row of data, read but not yet placed in time. */
export interface Entry {
  line: number;
  /** Its end, if the file names its rows by that. */
  start: WrittenStamp;
  /** If the row gives its length or its end. */
  minutes?: number;
  /** Of a gas point, only `importWh`, which holds litres. */
  values: Values;
  estimated: boolean;
  /** Those that the row speaks of, as bits. */
  channels: number;
}

/** Reads the rows under the header that is in force. */
export function entryReader({ layout, dating, sums, naming, fixedOffsetMs }: Reading, points: PointList) {
  const { header, named } = layout!;
  const figures = new ValueReader(header, sums);

  function read(row: Row, times: Times): { point: PointTally; entry: Entry } {
    const { line, cells } = row;
    checkWidth(row, header.width);
    const point = points.find(cellAt(cells, header.at.eic), named, line, times.start.wall);
    const written = header.timesAre === 'end' ? roundedUp(times.start) : times.start;
    if (times.end) naming.hasEnds = true;
    const start = times.end ? written : noted(naming, written, line, point.previous);
    if (!Number.isInteger((start.wall - (start.offsetMs ?? 0)) / QUARTER_MS))
      throw invalidLine(line, say('meterFile.notOnQuarter', { cell: quoted(start.text) }));

    const { values, channels, estimated } = figures.read(row);
    const isGas = values.importLitres !== undefined;
    const commodity = isGas ? 'gas' : isBlank(values) ? undefined : 'electricity';
    const lengthAt = header.at.minutes;
    let minutes = lengthAt === undefined ? undefined : statedMinutes(cellAt(cells, lengthAt), start, line);
    if (times.end && commodity)
      minutes ??= minutesBetween(start, roundedUp(times.end), line, { isGas, fixedOffsetMs });
    points.count(point, line, start.wall, commodity);
    const kept = isGas ? { importWh: values.importLitres } : values;
    return { point, entry: { line, start, minutes, values: kept, estimated, channels } };
  }
  return { times: new TimeReader(header, dating), read };
}
