import { Refusal, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { BANK_COLUMNS } from '../bank/columns.ts';
import { CUSTOMER_COLUMNS } from '../data-migration/headings.ts';
import type { MeterRole } from '../meter-files/headings.ts';
import { METER_COLUMNS } from '../meter-files/headings.ts';
import { headUnderstood } from '../meter-files/understood.ts';
import { LOG_COLUMNS } from '../outage-logs/columns.ts';
import { PRICE_COLUMNS } from '../spot-prices/columns.ts';
import type { Choices, Vocabulary } from '../tables/columns.ts';
import { checkedRoles } from '../tables/columns.ts';
import type { FileKind } from '../tables/kinds.ts';
import { MAX_COLUMNS } from '../tables/kinds.ts';
import { isWorkbook, readTables } from '../tables/read-tables.ts';
import type { Section } from '../tables/sheets.ts';
import { firstSection } from '../tables/sheets.ts';
import { checkMost } from '../tables/table.ts';
import type { Table } from '../tables/table.ts';
import { rowsIn, streamStart } from '../tables/text-stream.ts';
import type { Understood } from '../tables/understood.ts';
import { columnsUnderstood } from '../tables/understood.ts';

export const VOCABULARIES: Record<FileKind, Vocabulary> = {
  'meter-data': METER_COLUMNS,
  'spot-prices': PRICE_COLUMNS,
  'bank-statement': BANK_COLUMNS,
  'outage-log': LOG_COLUMNS,
  'moving-in': CUSTOMER_COLUMNS,
};

const HEAD_BYTES = 256 * 1024;

/** Of a text only the start is read, so that a large one can be sent cut short. */
async function tablesOf(bytes: Uint8Array): Promise<Table[]> {
  if (isWorkbook(bytes) || bytes.length < HEAD_BYTES) return readTables(bytes);
  return [{ rows: [...rowsIn(bytes.subarray(0, HEAD_BYTES), streamStart(), false)].flat() }];
}

/** A table's columns as they would be read, also where no header is known, so that a person can say what they hold. */
export async function inspectFile(kind: FileKind, bytes: Uint8Array, choices: Choices): Promise<Understood> {
  const tables = await tablesOf(bytes);
  if (/^[<{[]/.test(tables[0]?.rows[0]?.cells[0] ?? '<')) throw unreadable(say('file.hasNoColumns'));
  const found = firstSection(tables, VOCABULARIES[kind], choices);
  checkMost(found.roles.length, MAX_COLUMNS, 'columns');
  const given = choices.given && {
    roles: checkedRoles(VOCABULARIES[kind], choices.given),
    chosen: 'given' as const,
  };
  const section = { ...found, ...given };
  try {
    return {
      ...columnsUnderstood([section]),
      ...(kind === 'meter-data' && headUnderstood(section as Section<MeterRole>)),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return columnsUnderstood([section]);
  }
}
