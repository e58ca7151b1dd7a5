import * as z from 'zod';
import { isEic } from './identifiers.ts';
import { inEach } from './messages/languages.ts';
import { because, mustBe } from './messages/schema-faults.ts';
import { amountText, decimal } from './money.ts';
import { FIRST_YEAR, LAST_YEAR } from './time/days.ts';

const YEARS = because('input.outsideYears', { first: FIRST_YEAR, last: LAST_YEAR });
const inKnownYears = (text: string) => text >= String(FIRST_YEAR) && text < String(LAST_YEAR + 1);

/** Ids cannot contain `#`, which separates the parts of a table key. */
export const id = z.string().regex(/^[A-Za-z0-9][\w.-]{0,63}$/, because('input.notAnId'));

export const day = z.iso.date(mustBe('input.notADay')).refine(inKnownYears, YEARS);

export const validFrom = day.optional().describe('Without it, these facts replace the others for all time');

export const month = z
  .string()
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, mustBe('input.notAMonth'))
  .refine(inKnownYears, YEARS);

export const instant = z.iso
  .datetime({ offset: true, ...mustBe('input.notATime') })
  .refine(inKnownYears, YEARS);

const DECIMAL = mustBe('input.notADecimal');
export const decimalText = z.string(DECIMAL).regex(/^\d{1,12}(\.\d{1,8})?$/, DECIMAL);

export const euros = z.string().meta({ description: 'Euros, to the cent', example: '22.41' });

export const eic = z.string().refine(isEic, because('input.notAnEic'));

/** One line of a user's text. Line breaks and direction overrides could pass it off as something else. */
export const line = (maxLength: number) =>
  z
    .string()
    .trim()
    .min(1, because('input.empty'))
    .max(maxLength)
    .refine((text) => !/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u.test(text), because('input.notOneLine'));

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

export const email = z.email(mustBe('input.notAMailAddress')).max(254);

export const address = z
  .strictObject({ street: line(200), city: line(100), postcode: line(10) })
  .meta({ id: 'Address' });
export type Address = z.infer<typeof address>;

export const translated = z.strictObject(inEach(line(200))).meta({ id: 'Translated' });

export const commodity = z.enum(['electricity', 'gas']);
export type Commodity = z.infer<typeof commodity>;

/** How sure a price is. An illustrative one is a plausible stand-in, good for sandboxes only. */
export const confidence = z.enum(['published', 'secondary', 'illustrative']);
export type Confidence = z.infer<typeof confidence>;

const SUM = mustBe('input.notASum');
/** Read as the table holds it, with two decimals. */
export const sumOfMoney = z
  .string(SUM)
  .regex(/^(?=.*[1-9])\d{1,9}(\.\d{1,2}0*)?$/, SUM)
  .overwrite((text) => amountText(decimal(text)));
