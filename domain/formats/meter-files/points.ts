import type { InvalidInput } from '../../values/errors.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import type { Commodity } from '../../values/fields.ts';
import { isEic } from '../../values/identifiers.ts';
import { say } from '../../values/messages/message.ts';
import type { WallTime } from '../../values/time/local-time.ts';
import { TABLE_LIMITS, checkMost } from '../tables/table.ts';

/** A point, and how much a file has of it. */
export interface PointTally {
  /** Its place among the file's points. */
  index: number;
  /** What its rows have in place of its code, which may be nothing. */
  placeholder?: string;
  /** Absent if neither the file nor the caller names one. */
  eic?: string;
  firstLine: number;
  rows: number;
  earliest: WallTime;
  latest: WallTime;
  /** Of its last row so far. */
  previous: WallTime;
  /** By the unit of its values. Absent while it has only blank rows. */
  commodity?: Commodity;
}

const MAX_POINTS = 200_000;
const UNITS = { electricity: 'kWh', gas: 'm³' };

/** Tells which point each row is for, and keeps the tallies. */
export class PointList {
  readonly #tallies: PointTally[];
  readonly #byCode: Map<string, PointTally>;
  /** Every later row repeats this fault, and a refusal is costly to make. */
  #firstWithoutEic: InvalidInput | undefined;

  constructor(tallies: PointTally[]) {
    this.#tallies = tallies;
    this.#byCode = new Map(tallies.map((tally) => [tally.eic ?? '', tally]));
  }

  /** `named` is the point that the titles or the caller name. */
  find(cell: string, named: string | undefined, line: number, start: WallTime): PointTally {
    const known = this.#byCode.get(cell);
    if (known && (known.eic === named || (!named && known.eic === cell))) return known;
    const written = cell.toUpperCase();
    const isValid = isEic(written);
    if (isValid && named && written !== named)
      throw invalidLine(line, say('meterFile.rowOfOtherPoint', { eic: written, expected: named }));
    // Something else than a code may stand there only if the file, or this part of it, has the one point.
    const [first] = this.#tallies;
    const eic = isValid ? written : named;
    if (eic ? first && !first.eic : written || first)
      throw eic ? (this.#firstWithoutEic ??= withoutEic('', first!.firstLine)) : withoutEic(written, line);
    const tally = this.#byCode.get(eic ?? '') ?? this.#add(eic, line, start);
    if (!isValid && tally.rows === 0) tally.placeholder = written;
    if (!isValid && tally.placeholder !== written) throw withoutEic(written, line);
    this.#byCode.set(cell, tally);
    return tally;
  }

  count(tally: PointTally, line: number, start: WallTime, commodity: Commodity | undefined): void {
    tally.previous = start;
    checkMost(++tally.rows, TABLE_LIMITS.rows, 'pointRows');
    if (start < tally.earliest) tally.earliest = start;
    if (start > tally.latest) tally.latest = start;
    if (commodity && (tally.commodity ??= commodity) !== commodity) {
      const earlier = UNITS[tally.commodity];
      throw invalidLine(line, say('meterFile.unitChanges', { unit: UNITS[commodity], earlier }));
    }
  }

  #add(eic: string | undefined, firstLine: number, start: WallTime): PointTally {
    const index = this.#tallies.length;
    checkMost(index + 1, MAX_POINTS, 'points');
    const tally = { index, eic, firstLine, rows: 0, earliest: start, latest: start, previous: start };
    this.#tallies.push(tally);
    this.#byCode.set(eic ?? '', tally);
    return tally;
  }
}

const withoutEic = (code: string, line: number) =>
  invalidLine(line, code ? say('meterFile.invalidEic', { cell: quoted(code) }) : say('meterFile.missingEic'));
