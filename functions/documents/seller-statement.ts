import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { SellerStatement } from '../../domain/accounts/invoices/seller-statement.ts';
import { addressText, formatsFor, ibanText } from '../../domain/values/format.ts';
import type { Language } from '../../domain/values/messages/languages.ts';
import { wordsIn } from '../../domain/values/messages/words.ts';
import { isPositive, negated } from '../../domain/values/money.ts';
import type { Page } from './page.ts';
import type { Style } from './sheet.ts';
import { COLORS, LABEL, PAGE, Sheet } from './sheet.ts';

const HALF = PAGE.width / 2;
const ROW_HEIGHT = 14;
const COLUMN_WIDTH = PAGE.width / 4;

/** `latest` is the month's latest invoice to the seller, which names the parties and where to pay. */
export function renderSellerStatement(statement: SellerStatement, latest: Invoice, language: Language) {
  const t = wordsIn(language);
  const title = t('sellerStatement.title', { month: latest.month });
  const sheet = new Sheet({
    lang: language,
    info: {
      Title: title,
      Author: latest.operator.name,
      Creator: 'Jaotus',
      CreationDate: new Date(latest.issuedOn),
    },
  });
  const page = { sheet, invoice: latest, language, t, format: formatsFor(language) };
  sheet.document(
    () => {
      drawHeading(page, title);
      drawPayment(page, statement);
      drawRows(page, statement);
    },
    (number, pages) => [`${title} · ${latest.operator.name}`, t('pdf.page', { page: number, pages })],
  );
  return sheet.finish();
}

function drawHeading({ sheet, invoice, t }: Page, title: string): void {
  sheet.y = sheet.write(title, PAGE.left, sheet.y, { size: 18, bold: true, color: COLORS.accent }) + 2;
  sheet.y = sheet.write(t('sellerStatement.lead', { day: invoice.issuedOn }), PAGE.left, sheet.y);
  if (invoice.sandbox) sheet.y = sheet.write(t('pdf.sandbox'), PAGE.left, sheet.y, { color: COLORS.notice });
  const parties = [
    [t('sellerStatement.payer'), invoice.seller!],
    [t('pdf.operator'), invoice.operator],
  ] as const;
  const ends = parties.map(([label, { name, address, code }], index) => {
    const [x, width] = [PAGE.left + index * HALF, HALF - 20];
    const top = sheet.write(label, x, sheet.y + 12, LABEL) + 1;
    const nameEnd = sheet.write(name, x, top, { size: 10, bold: true, width });
    return sheet.write(`${addressText(address)}\n${t('pdf.registryCode', { code })}`, x, nameEnd, { width });
  });
  sheet.y = Math.max(...ends) + 12;
}

function drawPayment({ sheet, invoice, t, format }: Page, statement: SellerStatement): void {
  const { toPay, dueOn, credit, earlierDebt: debt } = statement;
  const top = sheet.y;
  sheet.panel(52, COLORS.panel);
  const fact = (label: string, value: string, x: number, style: Style = { size: 10 }) => {
    sheet.write(label, PAGE.left + x, top + 10, LABEL);
    sheet.write(value, PAGE.left + x, top + 22, { bold: true, ...style });
  };
  fact(t('pdf.toPay'), format.euros(toPay), 14, { size: 15, color: COLORS.accent });
  if (dueOn) fact(t('pdf.dueOn'), format.day(dueOn), 150);
  fact(t('pdf.referenceNumber'), invoice.referenceNumber, 235);
  fact(t('pdf.account'), ibanText(invoice.iban), 335);
  sheet.y = top + 60;
  const notes = [
    isPositive(credit) && t('sellerStatement.credit', { credit }),
    isPositive(debt) && t('sellerStatement.earlierDebt', { debt }),
  ];
  for (const note of notes)
    if (note) sheet.y = sheet.write(note, PAGE.left, sheet.y, { color: COLORS.notice }) + 6;
}

function drawRows({ sheet, t, format }: Page, { rows, total, prepaid, toPay }: SellerStatement): void {
  const drawRow = ([first = '', second = '', ...figures]: string[], style: Style = {}) => {
    sheet.write(first, PAGE.left, sheet.y, style);
    sheet.write(second, PAGE.left + COLUMN_WIDTH, sheet.y, style);
    for (const [index, figure] of figures.entries()) {
      const x = PAGE.left + HALF + index * COLUMN_WIDTH;
      sheet.write(figure, x, sheet.y, { ...style, width: COLUMN_WIDTH, align: 'right' });
    }
    sheet.y += ROW_HEIGHT;
  };
  const drawHeader = () => {
    drawRow([t('sellerStatement.document'), t('pdf.issuedOn'), t('pdf.total'), t('pdf.toPay')], LABEL);
    sheet.rule(sheet.y - 3, COLORS.quiet);
  };
  sheet.y += 6;
  drawHeader();
  for (const row of rows) {
    if (sheet.makeRoom(ROW_HEIGHT)) drawHeader();
    drawRow([row.number, format.day(row.issuedOn), format.euros(row.total), format.euros(row.toPay)]);
  }
  sheet.makeRoom(4 * ROW_HEIGHT);
  sheet.rule(sheet.y, COLORS.quiet);
  sheet.y += 6;
  drawRow([t('pdf.total'), '', format.euros(total)]);
  if (isPositive(prepaid)) drawRow([t('pdf.prepaid'), '', format.euros(negated(prepaid))]);
  drawRow([t('pdf.toPay'), '', '', format.euros(toPay)], { size: 11, bold: true });
}
