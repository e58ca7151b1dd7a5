import { quoted } from '../../values/errors.ts';

const ESTONIAN = /^(?:EE[ -]?)?([1-9]\d) ?(\d{3})$/i;
/** An address has no country, but a postcode may name one, as `LV-1010` does. */
const NAMES_A_COUNTRY = /^(?!EE)[A-Z]{1,3}-\d[\d -]{2,}$/i;

/** The five digits of an Estonian postcode, also of `EE-10111` and `10 111`. */
export const estonianPostcode = (postcode: string) => ESTONIAN.exec(postcode)?.slice(1).join('');

/** Why a postcode looks wrong, if it does. It is taken all the same. */
export function doubtOfPostcode(
  postcode: string,
  { mayBeAbroad }: { mayBeAbroad: boolean },
): string | undefined {
  const digits = estonianPostcode(postcode);
  if (digits) return digits === postcode ? undefined : `${quoted(postcode)} is written ${digits} in Estonia`;
  if (!mayBeAbroad)
    return `${quoted(postcode)} is not an Estonian postcode, which has five digits and does not start with 0`;
  if (NAMES_A_COUNTRY.test(postcode)) return undefined;
  return `${quoted(postcode)} is not an Estonian postcode: leave it only if the address is abroad`;
}
