import * as z from 'zod';
import { isEic } from './identifiers.ts';
import { amountText, decimal } from './money.ts';
import { FIRST_YEAR, LAST_YEAR } from './time/days.ts';

const YEARS = `must be in the years ${FIRST_YEAR} to ${LAST_YEAR}`;
const inKnownYears = (text: string) => text >= String(FIRST_YEAR) && text < String(LAST_YEAR + 1);

/** An error for a value that is present but wrong. An absent one keeps the common message. */
export const mustBe = (what: string) => ({
  abort: true,
  error: ({ input }: { input?: unknown }) => (input === undefined ? undefined : `must be ${what}`),
});

/** Ids cannot contain `#`, which separates the parts of a table key. */
export const id = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,63}$/, 'must be 1 to 64 letters, digits, dots, hyphens or underscores');

export const day = z.iso.date(mustBe('a real day as YYYY-MM-DD')).refine(inKnownYears, YEARS);

export const validFrom = day.optional().describe('Without it, these facts replace the others for all time');

export const month = z
  .string()
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, mustBe('a month as YYYY-MM'))
  .refine(inKnownYears, YEARS);

export const instant = z.iso
  .datetime({ offset: true, ...mustBe('a time with an offset, such as 2025-08-11T18:00:00+03:00') })
  .refine(inKnownYears, YEARS);

const DECIMAL = mustBe('a decimal in a string, such as "12.5", and not negative');
export const decimalText = z.string(DECIMAL).regex(/^\d{1,12}(\.\d{1,8})?$/, DECIMAL);

export const euros = z.string().meta({ description: 'Euros, to the cent', example: '22.41' });

export const eic = z
  .string()
  .refine(isEic, 'is not a valid EIC: it has 16 characters, the last of which checks the others');

/** One line of a user's text. Line breaks and direction overrides could pass it off as something else. */
export const line = (maxLength: number) =>
  z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength)
    .refine(
      (text) => !/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u.test(text),
      'must be one line, without control characters',
    );

/** Of a feeder or a substation. Accents, spaces and unseen characters are put in one form, so that like names are equal. */
export const networkName = z
  .string()
  .overwrite((text) =>
    text
      .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, '')
      .replace(/[\p{Zs}\t]+/gu, ' ')
      .normalize(),
  )
  .check(...line(100).def.checks!)
  .meta({ example: 'Jõhvi' });

export const email = z.email(mustBe('a mail address')).max(254);

export const address = z
  .strictObject({ street: line(200), city: line(100), postcode: line(10) })
  .meta({ id: 'Address' });
export type Address = z.infer<typeof address>;

export const language = z.enum(['et', 'en']);
export type Language = z.infer<typeof language>;

export const translated = z.strictObject({ et: line(200), en: line(200) }).meta({ id: 'Translated' });
export type Translated = z.infer<typeof translated>;

export const commodity = z.enum(['electricity', 'gas']);
export type Commodity = z.infer<typeof commodity>;

/** How sure a price is. An illustrative one is a plausible stand-in, good for sandboxes only. */
export const confidence = z.enum(['published', 'secondary', 'illustrative']);
export type Confidence = z.infer<typeof confidence>;

/** Plainer words than zod's own for the commonest faults. */
export const plainErrors: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') return 'is not a known field';
  if (issue.input === undefined) return 'is required';
  if (issue.code === 'invalid_value') return `must be one of: ${issue.values.map(String).join(', ')}`;
  return undefined;
};

/** Each fault with the path of the very field, also where zod reports unknown fields on their parent. */
export function faultsOf(error: z.ZodError): { path: PropertyKey[]; detail: string }[] {
  return error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({ path: [...issue.path, key.slice(0, 60)], detail: issue.message }))
      : [{ path: issue.path, detail: issue.message }],
  );
}

const SUM = mustBe('euros in a string, above zero and to the cent, such as "12.50"');
/** Read as the table holds it, with two decimals. */
export const sumOfMoney = z
  .string(SUM)
  .regex(/^(?=.*[1-9])\d{1,9}(\.\d{1,2}0*)?$/, SUM)
  .overwrite((text) => amountText(decimal(text)));
