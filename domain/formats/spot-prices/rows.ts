import { decimal } from '../../values/money.ts';
import type { Instant } from '../../values/time/days.ts';
import type { NumberReader } from '../tables/numbers.ts';

/** €/MWh as decimal text, or null where none is known. */
export type Price = string | null;

/** A price as a file gave it, before its length is known. */
export interface PriceRow {
  start: Instant;
  price: Price;
  /** Where a refusal points: a table's line, or a place in JSON. */
  place: { line: number } | { field: string };
}

/** The exchange quotes two decimals. More than these are a spreadsheet's floating-point noise. */
const PLACES = 6;

/** `shift` is the decimals that turn the cell's unit into €/MWh. */
export function priceOf(cell: string, line: number, numbers: NumberReader, shift = 0): Price {
  const figure = numbers.read(cell, PLACES + shift, line);
  return figure ? decimal(figure.value).dividedBy(`1e${PLACES}`).toFixed() : null;
}
