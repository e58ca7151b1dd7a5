import { TYPE, parse } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import english from '../../../locales/en/web.ts';

// The pseudo-language is English in Greek letters. It is served in the place of Russian, so the API's own words are Cyrillic.

const GREEK = 'αβψδεφγηιξκλμνοπθρστυϑωχϋζ';
const inGreek = (text) => text.replace(/[a-z]/gi, (letter) => GREEK[parseInt(letter, 36) - 10]);

function disguise(elements) {
  for (const one of elements) {
    if (one.type === TYPE.literal) one.value = inGreek(one.value);
    for (const { value } of Object.values(one.options ?? {})) disguise(value);
  }
  return elements;
}

const CATALOGUE = {
  ...Object.fromEntries(
    Object.entries(english).map(([key, text]) => [key, printAST(disguise(parse(text, { ignoreTag: true })))]),
  ),
  'common.locale': 'el',
};

export const CATALOGUE_FILE = /\/assets\/web-[\w-]+\.js$/;

/** The fields of an answer that hold what someone typed, or an id. A status or an English sentence is neither. */
const DATA =
  /^(ru|name|\w+Name|street|city|area|areas|places?|e?mail|otherEmails|to|recipients|note|text|subject|paragraphs|placeholders|id|\w+Id|number|feeders?|substations?|url|host|tenant|pack|clauses?|files?|words|package|source)$/;

const wordsOf = (text) =>
  text
    .replace(/\S*\d\S*/g, ' ')
    .toLowerCase()
    .match(/[\p{Script=Latin}\p{Script=Cyrillic}]{2,}/gu) ?? [];

function* given(value, field = '') {
  if (typeof value === 'string') {
    const isData = DATA.test(field) || /\p{Script=Cyrillic}/u.test(value);
    if (isData) yield* wordsOf(value);
  } else if (value && typeof value === 'object')
    for (const [name, inner] of Object.entries(value))
      yield* given(inner, Array.isArray(value) ? field : name);
}

/** Runs in the page. Code, and text that is marked as being in another language, is meant to be as it is. */
function textsShown() {
  const isOwn = (element) =>
    !element.closest('noscript, script, style, code, pre, textarea, body [lang], [translate=no]');
  const texts = [document.title];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (isOwn(walker.currentNode.parentElement)) texts.push(walker.currentNode.data);
  for (const name of ['aria-label', 'placeholder', 'title', 'alt', 'label'])
    for (const element of document.querySelectorAll(`body [${name}]`))
      if (isOwn(element)) texts.push(element.getAttribute(name));
  return texts;
}

/** Puts a page into the pseudo-language. The result lists the texts on it that are from neither the catalogue nor the data. */
export async function inPseudoLanguage(page, sameEverywhere) {
  const known = new Set(sameEverywhere.flatMap(wordsOf));
  const reading = [];
  page.on('response', (response) => {
    const learn = (answer) => given(answer).forEach((word) => known.add(word));
    if (response.headers()['content-type']?.includes('json'))
      reading.push(response.json().then(learn, () => {}));
  });
  await page.route(CATALOGUE_FILE, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: `export default ${JSON.stringify(CATALOGUE)}` }),
  );
  await page.evaluate(() => localStorage.setItem('jaotus.language', 'ru'));
  await page.reload();
  return async () => {
    const texts = await page.evaluate(textsShown);
    await Promise.all(reading.splice(0));
    return texts.filter((text) => wordsOf(text).some((word) => !known.has(word)));
  };
}
