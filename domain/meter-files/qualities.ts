import { anyWords, plainWords } from '../tables/table.ts';

export type Quality = 'measured' | 'estimated' | 'missing';

export const ESTIMATE = anyWords(
  'estim[a-z]*|forecast|calculated|interpolated|substituted|hinnang[a-z]*|prognoos[a-z]*|arvutus[a-z]*|arvutatud',
  'arvestus(lik|likud)|asendatud|interpoleeritud|расчетн[а-я]*|оценка|оценочн[а-я]*|прогноз',
);

/** The first that fits decides, as `not measured` has the other's word in it. */
const WORDS: [RegExp, Quality][] = [
  [
    anyWords(
      'missing|no (data|value|reading)|not (available|measured|valid|read)|unavailable|invalid|error|faulty?|failed|bad|n a|null',
      'puudub|puuduv[a-z]*|puudu|puuduvad|mootmata|lugemata|vigane|viga|kehtetu|нет данных|отсутствует|ошибка',
    ),
    'missing',
  ],
  [ESTIMATE, 'estimated'],
  [/^(e|est|arvestus.*)$/, 'estimated'],
  [/^(m|a|ok|)$/, 'measured'],
  [
    /^(measured|metered|actual|real|valid(ated)?|good|normal|final|confirmed|tegelik[a-z]*|moodetud|korras|kehtiv|kinnitatud|фактическ[а-я]*|измерен[а-я]*)( (value|data|reading|kogus|nait|andmed|tarbimine))?$/,
    'measured',
  ],
];

/** A blank says nothing against its value. Undefined for a word that is not known. */
export function qualityNamed(cell: string): Quality | undefined {
  const words = plainWords(cell);
  if (!words && !/^[-–—]*$/.test(cell)) return undefined;
  return WORDS.find(([pattern]) => pattern.test(words))?.[1];
}
