import type { Address } from '../../domain/values/fields.ts';
import { addressText } from '../../domain/values/format.ts';
import type { Sheet } from './sheet.ts';
import { COLORS } from './sheet.ts';

export interface Addressee {
  name: string;
  address: Address;
}

const MM = 72 / 25.4;

/** What an envelope with its window on the left shows: 85 by 45 mm, 20 mm from the left and 45 mm from the top. */
export const WINDOW = { left: 20 * MM, top: 45 * MM, right: 105 * MM, bottom: 90 * MM };

/** Nothing else goes above this line in the left half, as a sheet moves in its envelope. */
export const BELOW_WINDOW = WINDOW.bottom + 8 * MM;

export function drawWindow(sheet: Sheet, from: Addressee, { name, address }: Addressee): void {
  const left = WINDOW.left + 5 * MM;
  const width = WINDOW.right - left - 3 * MM;
  const sender = `${from.name}, ${addressText(from.address)}`;
  const small = sheet.fitted(sender, { size: 6.5, color: COLORS.quiet, width }, 18);
  const top = sheet.write(sender, left, WINDOW.top + 5 * MM, small) + 8;
  const lines = [name, address.street, `${address.postcode} ${address.city}`].join('\n');
  sheet.write(lines, left, top, sheet.fitted(lines, { size: 11, width }, WINDOW.bottom - top - 2 * MM));
}
