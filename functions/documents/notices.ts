import { reductionsOn } from '../../domain/accounts/invoices/reductions.ts';
import type { Page } from './page.ts';
import { COLORS, PAGE } from './sheet.ts';

const PADDING = 14;

/** What the reader should know before the figures: each reduction in a plain sentence, and any estimate. */
export function drawNotices(page: Page): void {
  const { invoice, words, language } = page;
  for (const sentence of reductionsOn(invoice, language)) {
    drawNotice(page, words.reduction, sentence, COLORS.good, COLORS.goodPanel);
  }
  if (invoice.estimated && !invoice.cancels)
    drawNotice(page, words.estimateTitle, words.estimate, COLORS.notice, COLORS.noticePanel);
}

/** What the law has an invoice tell when it sells energy. */
export function drawEnergySale(page: Page): void {
  const {
    invoice: { energySale, vat },
    words,
    format,
    language,
    sheet,
  } = page;
  if (!energySale) return;
  const { energy, network, stateFees, other, newPricesFrom, notes } = energySale;
  const paragraphs = [
    words.parts(
      format.euros(energy),
      format.euros(network),
      format.euros(stateFees),
      format.euros(vat),
      other && format.euros(other),
    ),
    words.newPrices(newPricesFrom && format.day(newPricesFrom)),
    ...notes.map((note) => note[language]),
  ];
  sheet.y += 10;
  drawNotice(page, words.aboutEnergy, paragraphs.join('\n'), COLORS.accent, COLORS.panel, 7);
}

/** For a customer who reads the meter: when, and how to send it. */
export function drawNextReading(page: Page): void {
  const { invoice, words, format, sheet } = page;
  const [next] = invoice.use
    .flatMap(({ nextReading }) => nextReading ?? [])
    .toSorted((one, other) => one.day.localeCompare(other.day));
  if (!next || invoice.cancels) return;
  const { email, phone } = invoice.operator;
  // A late invoice must not ask for a day that has passed.
  const when =
    invoice.issuedOn <= (next.dueOn ?? next.day) &&
    words.nextReading(format.day(next.day), next.dueOn && format.day(next.dueOn));
  sheet.y += 10;
  drawNotice(
    page,
    words.sendReading,
    [when, words.readingWays(email, phone)].filter(Boolean).join(' '),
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
