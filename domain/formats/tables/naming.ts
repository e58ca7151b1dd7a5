import { invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { DAY_MS, HOUR_MS } from '../../values/time/days.ts';
import type { WallTime } from '../../values/time/local-time.ts';
import type { WrittenStamp } from './row-times.ts';
import { anyWords, plainWords } from './table.ts';
import type { Remark } from './titles.ts';

const TIME_WORDS =
  '(aeg|ajad|ajatempel|kellaa[a-z]+|tunni[a-z]*|perioodi|intervalli|times?|timestamps?|hours?|periods?|intervals?|время|часа|интервала|периода)';
const marking = (end: string) =>
  anyWords(`${TIME_WORDS}( .{0,100})? (${end})`, `(${end}) of (.{0,100} )?${TIME_WORDS}`);
const MARKS = {
  end: marking('lopp|loppu|lopu|lopus|end|ending|конец|концу|окончание'),
  start: marking('algus|algust|alguse|start|beginning|начало|началу'),
};

/** Which end of their intervals a title says that the times are. One with a figure gives the file's own period. */
export function timesAreBy({ label, text }: Remark): 'start' | 'end' | undefined {
  if (/\d/.test(text)) return undefined;
  const words = plainWords(`${label} ${text}`);
  const marks = (['start', 'end'] as const).filter((end) => MARKS[end].test(words));
  return marks.length === 1 ? marks[0] : undefined;
}

/** What shows whether a file's rows are named by their start or their end. Plain data; the numbers are lines. */
export interface Naming {
  said?: 'start' | 'end';
  endOfDay?: number;
  midnight?: number;
  /** Rows give their length, or a person has said what their time is. */
  isSure?: boolean;
  /** Rows give both their start and their end. */
  hasEnds?: boolean;
}

/** Notes what a row's time shows. Under one date, 00:00 straight after 23:00 is 24:00. */
export function noted(
  naming: Naming,
  stamp: WrittenStamp,
  line: number,
  previous: WallTime | undefined,
): WrittenStamp {
  if (stamp.precision !== 'time' || !Number.isInteger((stamp.wall - (stamp.zone?.behindMs ?? 0)) / DAY_MS))
    return stamp;
  const aheadMs = previous === undefined ? 0 : previous - stamp.wall;
  const isWrapped =
    naming.midnight === undefined && !stamp.isEndOfDay && aheadMs >= 23 * HOUR_MS && aheadMs < DAY_MS;
  if (stamp.isEndOfDay || (isWrapped && naming.said !== 'start')) naming.endOfDay ??= line;
  else naming.midnight ??= line;
  return isWrapped && naming.said !== 'start' ? { ...stamp, wall: stamp.wall + DAY_MS } : stamp;
}

/** After the last row. No interval starts at 24:00, so a file that has it names them by their end. */
export function namedBy({ said, endOfDay, midnight, isSure, hasEnds }: Naming): 'start' | 'end' {
  if (hasEnds) return 'start';
  if (endOfDay === undefined || said === 'end' || isSure) return said ?? 'start';
  if (!said && midnight === undefined) return 'end';
  if (said && midnight !== undefined) return said;
  throw invalidLine(
    endOfDay,
    said ? say('table.endsAgainstHeading') : say('table.endsAgainstMidnight', { line: midnight! }),
  );
}
