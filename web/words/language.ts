import type { Given, ParamsOf } from '../../domain/values/messages/icu.ts';
import { fillerOf } from '../../domain/values/messages/icu.ts';
import type { Language, Translated } from '../../domain/values/messages/languages.ts';
import type english from '../../locales/en/web.ts';
import { stylesOf } from './styles.ts';

export type { Language };
export type Key = keyof typeof english;
export type ParamsFor<Name extends Key, Value> = Given<ParamsOf<(typeof english)[Name], Value>>;

const STORED = 'jaotus.language';

/** Each is a file of its own, so a browser loads only the one that it shows. */
const catalogues = import.meta.glob<Record<Key, string>>('../../locales/*/web.ts', { import: 'default' });

export const DEFAULT_LANGUAGE = 'et';

export const LANGUAGES = [
  ...new Set([DEFAULT_LANGUAGE, ...Object.keys(catalogues).map((path) => path.split('/').at(-2))]),
] as Language[];

const known = (tag: string | null) => LANGUAGES.find((one) => one === tag?.split('-')[0]);

const asked = known(new URLSearchParams(location.search).get('language'));
if (asked) localStorage.setItem(STORED, asked);

/** Many an Estonian's browser puts English first, so Estonian anywhere on its list comes before that. */
function browserLanguage(): Language {
  const [first = DEFAULT_LANGUAGE, ...others] = navigator.languages.flatMap((tag) => known(tag) ?? []);
  return first === 'en' && others.includes('et') ? 'et' : first;
}

/** It is fixed for a page load, so `t` can be called anywhere, in constants too. */
export const language = known(localStorage.getItem(STORED)) ?? browserLanguage();

const texts = await catalogues[`../../locales/${language}/web.ts`]!();

export const styles = stylesOf(texts['common.locale']);
const fill = fillerOf(language, styles);

export const filled = (key: Key, params?: object) => fill(texts[key], params);

export const t: <Name extends Key>(key: Name, ...params: ParamsFor<Name, string | number>) => string = filled;

/** For a key that is put together from data, which the catalogue may lack. */
export const textFor = (key: string) => (Object.hasOwn(texts, key) ? filled(key as Key) : undefined);

/** For a pack's or a stored record's text, which may lack this language. */
export const inLanguage = (text: Translated) => text[language] ?? text.et;

export function switchLanguage(next: Language): void {
  const url = new URL(location.href);
  url.searchParams.delete('language');
  history.replaceState(history.state, '', url);
  localStorage.setItem(STORED, next);
  location.reload();
}
