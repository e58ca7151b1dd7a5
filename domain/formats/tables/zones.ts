import * as z from 'zod';
import { because } from '../../values/messages/schema-faults.ts';
import { HOUR_MS, MINUTE_MS } from '../../values/time/days.ts';
import { anyWords, plainWords } from './table.ts';

/** The clock that a file's times are by. With neither figure it is Estonia's. */
export interface Zone {
  name: string;
  /** The same all year. */
  offsetMs?: number;
  /** It changes to summer time when Estonia does, and is always this far behind. */
  behindMs?: number;
}

export const ESTONIAN_TIME: Zone = { name: 'Europe/Tallinn' };
const CENTRAL_EUROPEAN_TIME: Zone = { name: 'CET', behindMs: HOUR_MS };

export function fixedZone(offsetMs: number): Zone {
  const size = new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
  return { name: offsetMs === 0 ? 'UTC' : `UTC${offsetMs < 0 ? '-' : '+'}${size}`, offsetMs };
}

const OFFSET = /^(?:(?:z|utc|gmt)|(?:utc|gmt)? ?([+-]) ?(0?\d|1[0-4])(?::?([0-5]\d))?)$/i;
const OFFSET_IN_TEXT = /(?<![a-z])(?:utc|gmt)(?: ?[+-] ?\d[\d:]*)?(?![a-z])/i;

/** The first that fits decides: Windows writes `(UTC+02:00) Helsinki, Tallinn` of a zone that has summer time. */
const NAMES: [RegExp, Zone][] = [
  [
    anyWords(
      '(talve|suve)(aeg|ajas?)? (ja |voi )?(talve|suve)a(eg|jas?)',
      '(winter|summer)( time)? (and |or )?(winter|summer) time',
      'eest eet',
    ),
    ESTONIAN_TIME,
  ],
  [anyWords('europe (tallinn|helsinki|riga|vilnius)|helsinki .*tallinn|eet eest'), ESTONIAN_TIME],
  [
    anyWords('europe (berlin|stockholm|oslo|copenhagen|warsaw|brussels|paris)|cet cest'),
    CENTRAL_EUROPEAN_TIME,
  ],
  [anyWords('talvea(eg|jas?)|(winter|standard) time|зимнее время'), fixedZone(2 * HOUR_MS)],
  [anyWords('eest|suvea(eg|jas?)|summer time|летнее время'), fixedZone(3 * HOUR_MS)],
  [anyWords('cest'), fixedZone(2 * HOUR_MS)],
  [anyWords('cet|kesk euroopa a(eg|jas?)|central european time'), CENTRAL_EUROPEAN_TIME],
  [
    anyWords('eet|(eesti|kohalik(us)?) a(eg|jas?)|(estonian|local) time|(местное|эстонское) время'),
    ESTONIAN_TIME,
  ],
];

function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text.replace('−', '-'));
  if (!match) return undefined;
  return (match[1] === '-' ? -1 : 1) * (Number(match[2] ?? 0) * 60 + Number(match[3] ?? 0)) * MINUTE_MS;
}

/** An option's value, in milliseconds. In a URL, an unescaped plus arrives as a space. */
export const utcOffset = z
  .string()
  .transform((text) => parseOffset(text.replace(/^ /, '+')))
  .refine((offsetMs) => offsetMs !== undefined, because('file.notAnOffset'));

/** The zone that a heading or a title mentions among its other words. */
export function zoneMentioned(text: string): Zone | undefined {
  // In lower case, `eest` is an everyday Estonian word.
  const words = plainWords(text.replace(/\b[Ee]est\b/g, ''));
  const named = NAMES.find(([pattern]) => pattern.test(words))?.[1];
  const offsetMs = named ? undefined : parseOffset(OFFSET_IN_TEXT.exec(text.replace('−', '-'))?.[0] ?? '');
  return offsetMs === undefined ? named : fixedZone(offsetMs);
}

/** The zone that a cell, or the end of one, is the name of. */
export function zoneNamed(text: string): Zone | undefined {
  const bare = text.replace(/^[([](.*)[)\]]$/, '$1');
  const offsetMs = parseOffset(bare);
  if (offsetMs !== undefined) return fixedZone(offsetMs);
  if (/^(tallinn|eesti|estonia|kohalik|local)$/i.test(bare)) return ESTONIAN_TIME;
  return zoneMentioned(bare.toUpperCase());
}
