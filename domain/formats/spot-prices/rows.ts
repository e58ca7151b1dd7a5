import type { Instant } from '../../values/time/days.ts';

/** €/MWh as decimal text, or null where none is known. */
export type Price = string | null;

/** A price as a file gave it, before its length is known. */
export interface PriceRow {
  start: Instant;
  price: Price;
  /** Where a refusal points: a table's line, or a place in JSON. */
  place: { line: number } | { field: string };
}
