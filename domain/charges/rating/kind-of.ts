import type { KnownCode, LineKind } from '../../terms/charge-kinds.ts';
import { LINE_KINDS } from '../../terms/charge-kinds.ts';
import { lineName } from '../../terms/charge-names.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Param } from '../../values/messages/message.ts';
import { transmissionName } from './line-names.ts';

/** A pack's one-off charge, or a code on an old invoice that nothing defines any more. */
const OTHER: LineKind = { pricedBy: 'event', part: 'other' };

const own = <Value>(record: Record<string, Value> | undefined, code: string) =>
  record && Object.hasOwn(record, code) ? record[code] : undefined;

/** All that follows from a line's code. Without the pack, its state fees are taken for `other`. */
export function kindOf(code: string, pack?: Pack): LineKind & { sparesStorage?: boolean } {
  const known = own<LineKind>(LINE_KINDS, code);
  if (known) return known;
  const fee = own(pack?.stateFees, code);
  if (fee) {
    const sparesStorage = pack?.storage?.freeOf.includes(code);
    return fee.chargedOn === 'electricity-sold'
      ? { pricedBy: 'stateFees', part: 'energy', sells: 'electricity', sparesStorage }
      : { pricedBy: 'stateFees', part: 'stateFees', sparesStorage };
  }
  const isZone = code.startsWith('transmission-') && !pack?.terms.some(({ charges }) => own(charges, code));
  return isZone ? LINE_KINDS.transmission : OTHER;
}

/** Undefined where the pack's chart leaves it in the general revenue account. */
export const ledgerAccountOf = (code: string, { lines }: NonNullable<Pack['ledgerAccounts']>) =>
  own(lines, code);

/** For a report that has only a line's code. One that nothing defines any more stays as it is. */
export function nameOfCode(code: string, pack: Pack): Param {
  if (Object.hasOwn(LINE_KINDS, code)) return lineName(code as KnownCode);
  const named = [pack.stateFees, ...pack.terms.map(({ charges }) => charges).toReversed()].map((all) =>
    own<{ name: Translated }>(all, code),
  );
  const zone = own(pack.zoneNames, code.replace('transmission-', ''));
  return named.find(Boolean)?.name ?? (zone ? transmissionName(zone) : code);
}
