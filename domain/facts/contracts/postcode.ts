import { quoted } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';

const ESTONIAN = /^(?:EE[ -]?)?([1-9]\d) ?(\d{3})$/i;
/** An address has no country, but a postcode may name one, as `LV-1010` does. */
const NAMES_A_COUNTRY = /^(?!EE)[A-Z]{1,3}-\d[\d -]{2,}$/i;

/** The five digits of an Estonian postcode, also of `EE-10111` and `10 111`. */
export const estonianPostcode = (postcode: string) => ESTONIAN.exec(postcode)?.slice(1).join('');

/** Why a postcode looks wrong, if it does. It is taken all the same. */
export function doubtOfPostcode(
  postcode: string,
  { mayBeAbroad }: { mayBeAbroad: boolean },
): Message | undefined {
  const digits = estonianPostcode(postcode);
  if (digits)
    return digits === postcode
      ? undefined
      : say('postcode.writtenOtherwise', { postcode: quoted(postcode), digits });
  if (!mayBeAbroad) return say('postcode.notEstonian', { postcode: quoted(postcode) });
  if (NAMES_A_COUNTRY.test(postcode)) return undefined;
  return say('postcode.onlyIfAbroad', { postcode: quoted(postcode) });
}
