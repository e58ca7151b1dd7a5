import { InvalidInput, invalidLine, quoted, unreadable } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { decodePiece, decodeText } from '../tables/decode.ts';
import { isWorkbook, readTables } from '../tables/read-tables.ts';
import type { Section } from '../tables/sheets.ts';
import type { Row, Table } from '../tables/table.ts';
import { fixedZone } from '../tables/zones.ts';
import type { Header } from './columns.ts';
import { headerOf } from './columns.ts';
import { estfeedTable } from './estfeed.ts';
import type { MeterRole } from './headings.ts';
import type { ReadingOptions } from './reading.ts';
import type { Stated } from './stated.ts';
import { statedIn } from './stated.ts';

/** What the top of a section says of the rows below. */
export interface Layout {
  header: Header;
  stated: Stated;
  /** The point that the titles or the caller name. */
  named?: string;
}

const isJson = (bytes: Uint8Array) =>
  /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(decodePiece(bytes.subarray(0, 1000), { held: [] }, false));

/** A workbook or JSON cannot be read piece by piece. */
export const isReadWhole = (head: Uint8Array) => isWorkbook(head) || isJson(head);

export interface MeterTables {
  tables: Table[];
  warnings: Message[];
  /** Its columns are our own making, and are nothing to show or to choose. */
  isJson?: boolean;
}

export async function meterTables(bytes: Uint8Array): Promise<MeterTables> {
  if (isWorkbook(bytes) || !isJson(bytes)) return { tables: await readTables(bytes), warnings: [] };
  const { warnings, ...table } = estfeedTable(decodeText(bytes));
  return { tables: [table], warnings, isJson: true };
}

export function layoutOf(section: Section<MeterRole>, before: Stated, options: ReadingOptions): Layout {
  const { sheetName, titles, header: row } = section;
  const stated = statedIn(
    [...(sheetName ? [{ line: row.line, cells: [sheetName] }] : []), ...titles],
    before,
  );
  const { meteringPoint: asked, fixedOffsetMs } = options;
  if (asked && stated.eic && stated.eic !== asked) {
    const line = titles.find(({ cells }) => cells.join().toUpperCase().includes(stated.eic!))?.line;
    throw new InvalidInput({
      line,
      detail: say('meterFile.otherPoint', { eic: stated.eic, expected: asked }),
    });
  }
  const header = headerOf(section, stated);
  const { zone } = header;
  if (
    fixedOffsetMs !== undefined &&
    zone &&
    (zone.behindMs || (zone.offsetMs ?? fixedOffsetMs) !== fixedOffsetMs)
  )
    throw unreadable(say('meterFile.otherZone', { zone: zone.name, chosen: fixedZone(fixedOffsetMs).name }));
  return { header, stated, named: stated.eic ?? asked };
}

/** A footnote comes too late to be obeyed by a reader of large files, so it must agree with how the rows were read. */
export function checkFootnotes(footnotes: Row[], { header }: Layout): void {
  for (const row of footnotes) {
    const { unit, direction, zone, timesAre } = statedIn([row]);
    const isAgainst = [
      unit &&
        header.values.some((column) => !column.unit) &&
        header.at.unit === undefined &&
        unit.value !== 'kWh',
      direction?.value === 'export' &&
        header.values[0]!.role === 'quantity' &&
        header.at.direction === undefined,
      (zone?.offsetMs ?? zone?.behindMs) !== undefined && zone?.name !== header.zone?.name,
      timesAre === 'end' && header.timesAre !== 'end',
    ];
    if (isAgainst.some(Boolean))
      throw invalidLine(
        row.line,
        say('meterFile.footnoteChangesRows', { text: quoted(row.cells.join(' ')) }),
      );
  }
}
