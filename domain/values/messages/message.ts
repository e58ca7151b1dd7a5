import * as z from 'zod';
import type english from '../../../locales/en/service.ts';
import type forPrograms from '../../../locales/programs/service.ts';
import type { Given, ParamsOf } from './icu.ts';
import type { Translated } from './languages.ts';

/** What is to be said, in no language yet. It is plain data, so it can be stored and worded when it is read. */
export interface Message {
  code: string;
  params: Record<string, Param>;
}

/** A list is parted by commas. */
export type Param = string | number | Message | Translated | Named | Joined | readonly Param[];

interface Named {
  id: string;
  name: Param;
}

interface Joined {
  parts: readonly Param[];
  between: string;
}

export type Key = keyof typeof english;

type ParamsIn<Catalogue, Name> = Name extends keyof Catalogue
  ? ParamsOf<Catalogue[Name] & string, Param>
  : unknown;
export type ParamsFor<Name extends Key> = Given<
  ParamsIn<typeof english, Name> & ParamsIn<typeof forPrograms, Name>
>;

export const say = <Name extends Key>(code: Name, ...[params]: ParamsFor<Name>): Message => ({
  code,
  params: params ?? {},
});

/** A program is told the id, and a person the name. */
export const named = (id: string, name: Param): Param => ({ id, name });

export const joined = (parts: readonly Param[], between: string): Param => ({ parts, between });

export const message = z.strictObject({
  code: z.string(),
  params: z.record(z.string(), z.unknown() as z.ZodType<Param, Param>),
});

/** A bare text is another system's own words, or was stored before there were codes. */
export type Wording = Message | string;

/** In a stored item, it is either. In an answer, the HTTP layer puts the words in its place and the code beside them. */
export const wording: z.ZodType<Wording, Wording> = z.union([z.string(), message]).meta({ id: 'Wording' });

export const asMessage = (said: Wording) =>
  typeof said === 'string' ? say('input.verbatim', { text: said }) : said;
