import { reductionsOn } from '../../domain/accounts/invoices/reductions.ts';
import { inLanguage } from '../../domain/values/messages/languages.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Page } from './page.ts';
import { COLORS, PAGE } from './sheet.ts';

const PADDING = 14;

/** What the reader should know before the figures: each reduction in a plain sentence, and any estimate. */
export function drawNotices(page: Page): void {
  const { invoice, t, language } = page;
  for (const sentence of reductionsOn(invoice, language)) {
    drawNotice(page, t('pdf.reduction'), sentence, COLORS.good, COLORS.goodPanel);
  }
  if (invoice.estimated && !invoice.cancels)
    drawNotice(page, t('pdf.estimateTitle'), t('pdf.estimate'), COLORS.notice, COLORS.noticePanel);
}

/** What the law has an invoice tell when it sells energy. */
export function drawEnergySale(page: Page): void {
  const { invoice, t, language, sheet } = page;
  const { energySale, vat } = invoice;
  if (!energySale) return;
  const { other, newPricesFrom: day, notes } = energySale;
  const parts = [say('pdf.saleParts', energySale), ...(other ? [say('pdf.saleOther', { other })] : [])];
  const paragraphs = [
    t('pdf.saleWithVat', { parts, vat }),
    `${t('pdf.followsExchange')} ${day ? t('pdf.newPrices', { day }) : t('pdf.noNewPrices')}`,
    ...notes.map((note) => inLanguage(note, language)),
  ];
  sheet.y += 10;
  drawNotice(page, t('pdf.aboutEnergy'), paragraphs.join('\n'), COLORS.accent, COLORS.panel, 7);
}

/** For a customer who reads the meter: when, and how to send it. */
export function drawNextReading(page: Page): void {
  const { invoice, t, sheet } = page;
  const [next] = invoice.use
    .flatMap(({ nextReading }) => nextReading ?? [])
    .toSorted((one, other) => one.day.localeCompare(other.day));
  if (!next || invoice.cancels) return;
  const { email, phone } = invoice.operator;
  const { day, dueOn } = next;
  // A late invoice must not ask for a day that has passed.
  const when =
    invoice.issuedOn <= (dueOn ?? day) &&
    (dueOn ? t('pdf.nextReadingDue', { day, dueOn }) : t('pdf.nextReading', { day }));
  const ways = phone ? t('pdf.readingWaysWithPhone', { phone, email }) : t('pdf.readingWays', { email });
  sheet.y += 10;
  drawNotice(
    page,
    t('pdf.sendReading'),
    [when, ways].filter(Boolean).join(' '),
    COLORS.accent,
    COLORS.panel,
    7,
  );
}

function drawNotice(
  { sheet }: Page,
  title: string,
  text: string,
  color: string,
  background: string,
  size = 8.5,
): void {
  const body = { size, width: PAGE.width - 2 * PADDING };
  const height = sheet.heightOf(text, body) + 31;
  sheet.makeRoom(height);
  sheet.panel(height, background);
  const titleEnd = sheet.write(title, PAGE.left + PADDING, sheet.y + 9, { bold: true, color });
  sheet.write(text, PAGE.left + PADDING, titleEnd + 1, body);
  sheet.y += height + 8;
}
