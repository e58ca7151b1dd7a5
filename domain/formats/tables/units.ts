import { anyWords, plainWords } from './table.ts';

/** What each measures, and the decimals that turn it into Wh, varh or litres. */
export const UNITS = {
  Wh: { of: 'active', places: 0 },
  kWh: { of: 'active', places: 3 },
  MWh: { of: 'active', places: 6 },
  GWh: { of: 'active', places: 9 },
  varh: { of: 'reactive', places: 0 },
  kvarh: { of: 'reactive', places: 3 },
  Mvarh: { of: 'reactive', places: 6 },
  'm³': { of: 'gas', places: 3 },
} as const;
export type Unit = keyof typeof UNITS;

const BY_WORD = new Map(Object.keys(UNITS).map((unit) => [plainWords(unit), unit as Unit]));
const PREFIXES: Record<string, string> = { к: 'k', м: 'm', г: 'g', kilo: 'k', mega: 'm', giga: 'g' };

/** Power is no quantity, and standard m³ are not what a meter counts. */
export const OTHER_UNIT = anyWords(
  '[kmg]?w|[km]?va[hr]?|[sn]m3|[kmg]j|[kmg]cal|liit(er|rit|rites)|lit(re|er)s?|[км]?вт',
);

/** Plain words, with each unit as one of them however it is spelt: `k Wh`, `kW·h` and `кВт·ч` are all `kwh`. */
export const wordsWithUnits = (text: string) =>
  plainWords(text.replace(/([a-z])([A-Z][a-z]{2})/g, '$1 $2'))
    .replace(
      /(?<![а-я])([кмг]?)(вт|вар) ?ч(?![а-я])/g,
      (_, size: string, of) => `${PREFIXES[size] ?? ''}${of === 'вт' ? 'wh' : 'varh'}`,
    )
    .replace(
      /\b(kilo|mega|giga)?[vw]att ?(tun[dn]\w*|hours?)\b/g,
      (_, size = '') => `${PREFIXES[size as string] ?? ''}wh`,
    )
    .replace(/\b(?:([kmg]) ?)?(w|var) ?h\b/g, '$1$2h')
    .replace(/\b([sn]?)m 3\b|(?<![а-я])м3|\bkuupmeet\w+|\bcubic met(re|er)s?\b/g, '$1m3');

export const unitsIn = (words: string) => [
  ...new Set(words.split(' ').flatMap((word) => BY_WORD.get(word) ?? [])),
];

/** The unit that a cell is the name of. */
export const unitNamed = (cell: string) => BY_WORD.get(wordsWithUnits(cell));
