import { InvalidInput, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Row } from './table.ts';
import { columnLetters } from './understood.ts';

/**
 * Reads a row, and labels a fault that quotes a `cell` with that cell's column. The readers of figures and times do not
 * know where their text stood, so it is looked for, and no column is named if two have it.
 */
export function namingColumns<Value>(row: Row, headings: string[] | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!headings || !(error instanceof InvalidInput)) throw error;
    for (const fault of error.faults) {
      const { line, detail } = fault;
      if (line !== row.line || typeof detail === 'string') continue;
      const [at, other] = row.cells.flatMap((cell, index) =>
        quoted(cell) === detail.params.cell ? index : [],
      );
      if (at === undefined || other !== undefined) continue;
      fault.label = say('table.column', { column: headings[at] ? quoted(headings[at]) : columnLetters(at) });
    }
    throw error;
  }
}
