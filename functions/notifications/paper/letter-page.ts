import { addressText, capitalized, formatsFor } from '../../../domain/values/format.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { wordsIn } from '../../../domain/values/messages/words.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { Sheet } from '../../documents/sheet.ts';
import { COLORS, LABEL, PAGE } from '../../documents/sheet.ts';
import type { Addressee } from '../../documents/window.ts';
import { BELOW_WINDOW, drawWindow } from '../../documents/window.ts';
import type { Letter } from '../letter.ts';

/** In line with the address. */
const LEFT = PAGE.left + 25;
const BODY = { size: 10.5, width: PAGE.right - LEFT - 15 };
/** A line of the text, cut at a space if it alone could fill a page. */
const PIECE = /.{1,1500}(?= |$)|.{1,1500}/gm;

export function drawLetter(
  sheet: Sheet,
  { operator, subject, text }: Letter,
  to: Addressee & { language: Language },
  sentOn: Day,
): void {
  const t = wordsIn(to.language);
  const draw = () => {
    const name = sheet.fitted(operator.name, { size: 16, bold: true, color: COLORS.accent }, 42);
    const top = sheet.write(operator.name, LEFT, sheet.y, name) + 2;
    const contacts = [addressText(operator.address), operator.email, operator.phone]
      .filter(Boolean)
      .join(' · ');
    sheet.write(contacts, LEFT, top, sheet.fitted(contacts, LABEL, 22));
    drawWindow(sheet, operator, to);
    sheet.write(formatsFor(to.language).day(sentOn), LEFT, BELOW_WINDOW, { ...BODY, align: 'right' });
    sheet.y =
      sheet.write(capitalized(subject), LEFT, BELOW_WINDOW + 22, { ...BODY, size: 14, bold: true }) + 14;
    for (const paragraph of text.split('\n\n')) {
      for (const piece of paragraph.match(PIECE) ?? []) {
        sheet.makeRoom(sheet.heightOf(piece, BODY));
        sheet.y = sheet.write(piece.trimStart(), LEFT, sheet.y, BODY);
      }
      sheet.y += 9;
    }
  };
  sheet.document(draw, (page, pages) => [
    t('letter.sender', { name: operator.name, code: operator.code }),
    t('letter.page', { page, pages }),
  ]);
}
