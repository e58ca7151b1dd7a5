import { anyWords, plainWords } from '../tables/table.ts';

export type Quality = 'measured' | 'estimated' | 'missing';

export const ESTIMATE = anyWords(
  'estim[a-z]*|forecast|calculated|interpolated|substituted|hinnang[a-z]*|prognoos[a-z]*|arvutus[a-z]*|arvutatud',
  'arvestus(lik|likud)|asendatud|interpoleeritud|расчетн[а-я]*|оценка|оценочн[а-я]*|прогноз',
);

const MEASURED =
  'measured|metered|actual|real|valid(ated)?|good|normal|final|confirmed|tegelik[a-z]*|moodetud|korras|' +
  'kehtiv|kinnitatud|aktiivne|active|норма|факт|фактическ[а-я]*|измерен[а-я]*';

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
  [/^(m|a|ok|ок|)$/, 'measured'],
  [new RegExp(`^(${MEASURED})( (value|data|reading|kogus|nait|andmed|tarbimine))?$`), 'measured'],
];

/** What a yes and a no mean under a heading that is itself a quality, such as `Valid`. */
export function flagNamed(heading: string): [yes: Quality, no: Quality] | undefined {
  const words = plainWords(heading).replace(/^is ?/, '');
  if (/^(valid|kehtiv)$/.test(words)) return ['measured', 'missing'];
  const quality = qualityNamed(words);
  if (!quality || words.length < 4) return undefined;
  return quality === 'measured' ? undefined : [quality, 'measured'];
}

export const YES_OR_NO = /^(?:(1|x|jah|yes|y|true|да)|0|ei|no|n|false|нет)$/i;

/** A blank says nothing against its value. Undefined for a word that is not known. */
export function qualityNamed(cell: string): Quality | undefined {
  const words = plainWords(cell);
  if (!words && !/^[-–—]*$/.test(cell)) return undefined;
  return WORDS.find(([pattern]) => pattern.test(words))?.[1];
}
