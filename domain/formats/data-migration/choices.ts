import { invalidLine, quoted } from '../../values/errors.ts';
import { nameOfLanguage } from '../../values/messages/labels.ts';
import { LANGUAGES } from '../../values/messages/languages.ts';
import type { Param } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import { plainWords } from '../tables/table.ts';
import type { CellReader } from './cells.ts';

/** Its name is understood in every language, and so are the other words. */
type Choice = [value: unknown, name: Param, ...others: string[]];

function oneOf(...choices: Choice[]) {
  const values = new Map(
    choices.flatMap(([value, name, ...others]) =>
      [...Object.values(translatedOf(name)), ...others].map((word) => [plainWords(word), value]),
    ),
  );
  const names = new Map(choices.map(([value, name]) => [value, name]));
  const all = translatedOf([...names.values()]);
  const listed = named(`${all.en} (${all.et})`, all);
  const read: CellReader = (cell, { line }) => {
    const value = values.get(plainWords(cell));
    if (value !== undefined) return value;
    throw invalidLine(line, say('customerSheet.notAChoice', { cell: quoted(cell), choices: listed }));
  };
  return Object.assign(read, { names });
}

export const yesOrNo = oneOf(
  [true, say('sheetChoice.yes'), 'true', 'tõene', 'истина', 'j', 'y', 'д', 'x', 'х', '1'],
  [false, say('sheetChoice.no'), 'false', 'väär', 'ложь', 'e', 'n', 'н', '0'],
);

export const kind = oneOf(
  ['person', say('sheetChoice.person'), 'füüsiline isik', 'eraklient', 'private', 'физическое лицо'],
  [
    'company',
    say('sheetChoice.company'),
    'juriidiline isik',
    'äriklient',
    'firma',
    'business',
    'юридическое лицо',
    'фирма',
  ],
  ['association', say('sheetChoice.association'), 'ühistu', 'KÜ', 'товарищество', 'КТ'],
);

/** Also by its code, or by the first three letters of its English name. */
export const language = oneOf(
  ...LANGUAGES.map((code): Choice => [code, nameOfLanguage(code), code, nameOfLanguage(code).en.slice(0, 3)]),
);

export const delivery = oneOf(
  ['mail', say('sheetChoice.mail'), 'e-kiri', 'mail', 'электронная почта'],
  ['paper', say('sheetChoice.paper'), 'paberarve', 'paberil', 'бумага'],
  ['e-invoice', say('sheetChoice.eInvoice'), 'е-счёт'],
  ['ubl', 'Peppol', 'UBL'],
);

export const commodity = oneOf(
  ['electricity', say('sheetChoice.electricity'), 'электричество'],
  ['gas', say('sheetChoice.gas'), 'maagaas', 'природный газ'],
);

export const metering = oneOf(
  ['interval', say('sheetChoice.interval'), 'kauglugemine', 'remote'],
  ['register', say('sheetChoice.register'), 'kohtlugemine', 'näidupõhine'],
  ['none', say('sheetChoice.unmetered'), 'puudub', 'unmetered', 'нет'],
);

export const compensation = oneOf(
  ['none', say('sheetChoice.none')],
  ['temperature', say('sheetChoice.temperature')],
  ['full', say('sheetChoice.full')],
);

export const sharing = oneOf(['equal', say('sheetChoice.equal')], ['by-fuse', say('sheetChoice.byFuse')]);
