import type { InvoiceLine } from '../../domain/accounts/invoices/invoice.ts';
import { shortBasisOf } from '../../domain/charges/wording/basis.ts';
import { unitName } from '../../domain/charges/wording/measures.ts';
import { addressText } from '../../domain/values/format.ts';
import { inLanguage } from '../../domain/values/messages/languages.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type { Page } from './page.ts';
import type { Style } from './sheet.ts';
import { COLORS, PAGE } from './sheet.ts';
import { heightOfTotals } from './totals.ts';
import { drawUse, heightOfUse } from './use.ts';

const NAME_WIDTH = 235;
/** Where the quantity, the price and the amount end. */
const COLUMN_ENDS = [PAGE.left + 325, PAGE.left + 425, PAGE.right];
const BASIS = { size: 7, color: COLORS.quiet, width: PAGE.width - 12 };
const TITLE = { size: 11, bold: true };
const HEADER_HEIGHT = 16;
const SUBHEADING_HEIGHT = 24;

/** A section for each metering point: its use, this month's lines, then earlier months'. Lines of no point come last. */
export function drawPoints(page: Page): void {
  const { sheet, invoice, t } = page;
  const sections = [...Map.groupBy(invoice.lines, (line) => line.meteringPointEic)].toSorted(
    ([one], [other]) => Number(!one) - Number(!other),
  );
  for (const [index, [eic, lines]] of sections.entries()) {
    const use = invoice.use.find((one) => one.eic === eic);
    const point = eic && `${t('pdf.meteringPoint')} ${eic}`;
    const title = use ? addressText(use.address) : (point ?? t('pdf.otherCharges'));
    const months = Map.groupBy(lines, (line) => line.month);
    const last = index === sections.length - 1 ? [...months.values()].at(-1)?.at(-1) : undefined;
    // The totals never stand alone on a page.
    const heightOf = (line: InvoiceLine) =>
      heightOfLine(page, line) + (line === last ? heightOfTotals(page) : 0);
    const heightOfStart = (line: InvoiceLine) =>
      heightOf(line) + (line.month === invoice.month ? 0 : SUBHEADING_HEIGHT);
    const makeRoom = (height: number) => {
      if (!sheet.makeRoom(height)) return;
      sheet.y =
        sheet.write(t('pdf.continued', { title: point ?? title }), PAGE.left, sheet.y, { bold: true }) + 2;
      drawHeader(page);
    };

    const heading = sheet.heightOf(title, TITLE) + 7 + (use ? heightOfUse(use) + 60 : 0);
    sheet.makeRoom(heading + HEADER_HEIGHT + heightOfStart(lines[0]!));
    sheet.y = sheet.write(title, PAGE.left, sheet.y + 6, TITLE) + 1;
    if (use) {
      const facts = [point, use.packageName, use.fuseA && t('basis.fuse', { fuseA: use.fuseA })].filter(
        Boolean,
      );
      sheet.y = sheet.write(facts.join(' · '), PAGE.left, sheet.y, { size: 8.5 }) + 8;
      drawUse(page, use);
    }
    drawHeader(page);
    for (const [month, own] of months) {
      makeRoom(heightOfStart(own[0]!));
      if (month !== invoice.month) drawSubheading(page, t('pdf.earlierMonth', { month }));
      for (const line of own) {
        makeRoom(heightOf(line));
        drawLine(page, line);
      }
    }
    sheet.y += 6;
  }
}

function drawRow({ sheet }: Page, name: string, figures: string[], style: Style): number {
  for (const [index, figure] of figures.entries()) {
    sheet.write(figure, COLUMN_ENDS[index]! - 100, sheet.y, { ...style, width: 100, align: 'right' });
  }
  return sheet.write(name, PAGE.left, sheet.y, { ...style, width: NAME_WIDTH });
}

function drawHeader(page: Page): void {
  const { sheet, t } = page;
  sheet.y += 3;
  drawRow(page, t('pdf.item'), [t('pdf.quantity'), t('pdf.price'), t('pdf.amount')], {
    size: 7.5,
    color: COLORS.quiet,
  });
  sheet.y += HEADER_HEIGHT - 3;
  sheet.rule(sheet.y, COLORS.quiet);
}

function drawSubheading({ sheet }: Page, text: string): void {
  sheet.y = sheet.write(text, PAGE.left, sheet.y + 8, { bold: true, color: COLORS.accent }) + 3;
  sheet.rule(sheet.y);
}

function basisText({ invoice, t, language }: Page, line: InvoiceLine): string {
  const vat = line.vatPercent ? t('pdf.lineVat', { percent: line.vatPercent }) : t('pdf.lineUntaxed');
  return shortBasisOf(line, language) + (invoice.vatByRate.length > 1 ? ` ${vat}` : '');
}

function heightOfLine(page: Page, line: InvoiceLine): number {
  const { sheet, language } = page;
  const name = sheet.heightOf(inLanguage(line.grounds.name, language), { width: NAME_WIDTH });
  return name + sheet.heightOf(basisText(page, line), BASIS) + 7;
}

function drawLine(page: Page, line: InvoiceLine): void {
  const { sheet, t, format, language } = page;
  const { quantity, unitPrice, grounds } = line;
  const unit = line.unit && worded(unitName(line.unit), language);
  const part = grounds.fee?.part;
  const isMonthly = Boolean(line.meteringPointEic && unitPrice && !quantity);
  const months = part ? t('pdf.partOfMonth', part) : t('pdf.wholeMonth');
  const figures = [
    quantity ? format.amount(quantity, unit ?? '').trim() : isMonthly && !grounds.correction ? months : '',
    unitPrice ? format.amount(unitPrice, unit ? `€/${unit}` : isMonthly ? t('pdf.perMonth') : '€') : '',
    format.euros(line.amount),
  ];
  sheet.y += 4;
  const isReduction = grounds.outage && !grounds.correction && line.amount.startsWith('-');
  const end = drawRow(page, inLanguage(grounds.name, language), figures, {
    color: isReduction ? COLORS.good : COLORS.ink,
  });
  sheet.y = sheet.write(basisText(page, line), PAGE.left, end, BASIS) + 3;
  sheet.rule(sheet.y);
}
