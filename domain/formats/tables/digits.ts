const WHOLE = /^(\d+|\d{1,3}(?:[.,]\d{3}){2,})(?:[.,]0{1,2})?$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i;

/** The digits of a code that a spreadsheet may have grouped, given decimals or an exponent. Undefined if any are lost. */
export function digitsOf(cell: string): string | undefined {
  const text = cell.replace(/\s/g, '');
  const [, first, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (!first) return WHOLE.exec(text)?.[1]?.replace(/\D/g, '');
  const places = Number(exponent);
  const isWhole = fraction.length >= places && !/[1-9]/.test(fraction.slice(places));
  return isWhole ? first + fraction.slice(0, places) : undefined;
}

/** The number that a code with an exponent is near, and how many of its digits are known. */
export function shortenedIn(cell: string): { digits: string; keptDigits: number } | undefined {
  if (!isShortened(cell)) return undefined;
  const [, first, fraction = '', exponent] = SCIENTIFIC.exec(cell)!;
  const length = Number(exponent) + 1;
  return { digits: (first + fraction).padEnd(length, '0').slice(0, length), keptDigits: fraction.length + 1 };
}

export const isShortened = (cell: string) => SCIENTIFIC.test(cell) && digitsOf(cell) === undefined;
