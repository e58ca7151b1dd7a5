import { remembered } from '../../values/cache.ts';
import type { InvalidInput } from '../../values/errors.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText } from '../../values/money.ts';
import type { Figure, Marks } from '../tables/numbers.ts';
import { NumberReader } from '../tables/numbers.ts';
import type { Row } from '../tables/table.ts';
import type { Unit } from '../tables/units.ts';
import { UNITS, unitNamed } from '../tables/units.ts';
import type { Header, ValueColumn } from './columns.ts';
import { cellAt } from './columns.ts';
import type { Quality } from './qualities.ts';
import { YES_OR_NO, qualityNamed } from './qualities.ts';
import type { Meaning, Values } from './quantities.ts';
import { BITS, meaningOf } from './quantities.ts';

/** What the figures so far add up to, as they are written. */
export interface Sums {
  marks: Marks;
  roundedValues: number;
  whole: Values;
  units: Unit[];
}

const MAX_VALUE = 2_000_000_000;
const MAX_KNOWN_WORDS = 1000;
const UNIT_AT_END = /(?<=[\d\s])[([]?([kmg]?(?:wh|varh)|m[3³])[)\]]?$/i;

/** Reads the figures of the rows under one header, each in its unit and direction and by its quality. */
export class ValueReader {
  readonly #header: Header;
  readonly #sums: Sums;
  readonly #numbers: NumberReader;
  readonly #columns: (ValueColumn & { meanings: Map<string, Meaning> })[];
  /** By column. Every row repeats such a fault, and a refusal is costly to make. */
  readonly #doubts = new Map<number, InvalidInput>();
  readonly #qualities = new Map<string, Quality>();

  /** Keeps `sums` up to date. */
  constructor(header: Header, sums: Sums) {
    this.#header = header;
    this.#sums = sums;
    this.#numbers = new NumberReader(sums.marks);
    this.#columns = header.values.map((column) => ({ ...column, meanings: new Map() }));
  }

  /** `channels` are those that the row speaks of, with a value or with a blank. */
  read({ line, cells }: Row): { values: Values; channels: number; estimated: boolean } {
    const { at, doubtful, isEstimated } = this.#header;
    const [quality, exportQuality] = [
      this.#qualityAt(cells, at.quality, line),
      this.#qualityAt(cells, at['export-quality'], line),
    ];
    const { whole, units } = this.#sums;
    const values: Values = {};
    let channels = 0;
    for (const column of this.#columns) {
      const cell = cellAt(cells, column.index);
      const { figure, meaning } = this.figureOf(cell, column, cells, line);
      const { quantity, unit } = meaning;
      channels |= BITS[quantity];
      if (!figure) continue;
      const isMissing = (quantity === 'exportWh' ? (exportQuality ?? quality) : quality) === 'missing';
      // Some systems write -1 or 99999999 beside the mark.
      if (isMissing && (figure.value < 0 || figure.value > MAX_VALUE)) continue;
      this.#check(figure, meaning, cell, { line, cells });
      if (figure.wasRounded) this.#sums.roundedValues++;
      whole[quantity] = (whole[quantity] ?? 0) + figure.value;
      if (!units.includes(unit)) units.push(unit);
      if (!isMissing) values[quantity] = figure.value;
    }
    for (const { index, heading, harmless } of doubtful) {
      const cell = cellAt(cells, index);
      if (/^[-+]?[\d\s.,]+$/.test(cell) && cell.replace(/[.,]0*$/, '') !== harmless)
        throw remembered(this.#doubts, index, () =>
          invalidLine(
            this.#header.line,
            say('meterFile.unknownColumnWithFigures', { column: quoted(heading) }),
          ),
        );
    }
    if ((values.dayWh ?? values.nightWh) !== undefined) this.#addZones(values, line);
    return { values, channels, estimated: isEstimated || quality === 'estimated' };
  }

  /** A cell may have its unit after its figure. */
  figureOf(
    cell: string,
    column: ValueColumn,
    cells: string[],
    line: number,
  ): { figure?: Figure; meaning: Meaning } {
    const { at } = this.#header;
    const suffix = /[hm]/i.test(cell) ? UNIT_AT_END.exec(cell) : null;
    const [unit, direction] = [cellAt(cells, at.unit), cellAt(cells, at.direction)];
    const { meanings } = this.#columns.find(({ index }) => index === column.index)!;
    if (meanings.size > MAX_KNOWN_WORDS) meanings.clear();
    const key = unit || direction ? `${unit}\n${direction}` : '';
    const ofRow =
      meanings.get(key) ?? remembered(meanings, key, () => meaningOf(column, { unit, direction }, line));
    if (!suffix) return { figure: this.#numbers.read(cell, UNITS[ofRow.unit].places, line), meaning: ofRow };
    if (!ofRow.isAssumed && unitNamed(suffix[1]!) !== ofRow.unit)
      throw invalidLine(line, say('meterFile.cellInOtherUnit', { cell: quoted(cell) }));
    const meaning = meaningOf(column, { unit: suffix[1], direction }, line);
    return {
      figure: this.#numbers.read(cell.slice(0, suffix.index).trim(), UNITS[meaning.unit].places, line),
      meaning,
    };
  }

  #check({ value }: Figure, { unit, isAssumed }: Meaning, cell: string, { line, cells }: Row): void {
    const { at, values } = this.#header;
    if (value < 0) throw invalidLine(line, say('meterFile.negativeValue', { cell: quoted(cell) }));
    if (value > MAX_VALUE)
      throw invalidLine(
        line,
        say('meterFile.valueTooLarge', {
          cell: quoted(cell),
          commodity: unit === 'm³' ? 'gas' : 'electricity',
        }),
      );
    if (value === 0) return;
    if (isAssumed && at.unit !== undefined && !cells[at.unit])
      throw invalidLine(line, say('meterFile.missingUnit'));
    if (at.direction !== undefined && !cells[at.direction] && values[0]!.role === 'quantity')
      throw invalidLine(line, say('meterFile.missingDirection'));
  }

  #qualityAt(cells: string[], index: number | undefined, line: number): Quality | undefined {
    if (index === undefined) return undefined;
    const cell = cellAt(cells, index);
    if (this.#qualities.size > MAX_KNOWN_WORDS) this.#qualities.clear();
    const quality = this.#qualities.get(cell) ?? this.#flagged(cell) ?? qualityNamed(cell);
    if (!quality) throw invalidLine(line, say('meterFile.unknownQuality', { cell: quoted(cell) }));
    this.#qualities.set(cell, quality);
    return quality;
  }

  #flagged(cell: string): Quality | undefined {
    const answer = YES_OR_NO.exec(cell);
    return answer ? this.#header.flag?.[answer[1] ? 0 : 1] : undefined;
  }

  #addZones(values: Values, line: number): void {
    const { dayWh, nightWh, importWh } = values;
    if (dayWh === undefined || nightWh === undefined)
      throw invalidLine(line, say('meterFile.dayOrNightMissing'));
    const total = dayWh + nightWh;
    if (total > MAX_VALUE) throw invalidLine(line, say('meterFile.dayAndNightTooLarge'));
    // Each of the three may have been rounded to the Wh on its own.
    if (importWh !== undefined && Math.abs(total - importWh) > 1)
      throw invalidLine(
        line,
        say('meterFile.dayAndNightDisagree', { sum: kiloText(total), stated: kiloText(importWh) }),
      );
    values.importWh = total;
    this.#sums.whole.importWh = (this.#sums.whole.importWh ?? 0) + total - (importWh ?? 0);
  }
}
