import type { Sheet } from '../../../domain/formats/data-migration/faults.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';
import type { MoveView } from './views.ts';

export interface Move {
  view: MoveView;
  /** The folder of its checked rows, which is removed once they are saved. */
  plan: string;
  /** For telling where a skipped row's fault is. */
  sheets: Sheet[];
}

export const moves = new Collection<Move>('contracts', 'move');

/** The move being saved, or null. One at a time, since each was checked without the other's rows. */
export const currentMoveKey = new Collection<string | null>('contracts', 'current-move').key('current');

/** By id: the real time until which a part, or a check's result, is kept. */
export const heldFiles = new Collection<Instant>('contracts', 'move-part');

export const ROWS_A_PLAN_FILE = 1000;
export const planFileName = (plan: string, row: number) =>
  `${plan}${Math.floor(row / ROWS_A_PLAN_FILE)}.json`;
