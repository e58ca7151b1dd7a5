import { titleOf } from '../../domain/formats/e-invoices/content.ts';
import { addressText } from '../../domain/values/format.ts';
import type { Page } from './page.ts';
import { COLORS, LABEL, PAGE } from './sheet.ts';
import { BELOW_WINDOW, WINDOW, drawWindow } from './window.ts';

const HALF = PAGE.left + PAGE.width / 2 + 10;
const GUTTER = 20;

interface Party {
  label: string;
  name: string;
  details: (string | undefined)[][];
}

export function drawTitle({ sheet, invoice, t, format, language }: Page): void {
  const top = sheet.y;
  const titleEnd = sheet.write(titleOf(invoice, language), PAGE.left, top, {
    size: 20,
    bold: true,
    color: COLORS.accent,
  });
  sheet.write(t('pdf.issuedOn'), HALF, top + 2, { ...LABEL, align: 'right' });
  sheet.write(format.day(invoice.issuedOn), HALF, top + 13, { size: 10, bold: true, align: 'right' });
  if (invoice.sandbox)
    sheet.write(t('pdf.sandbox'), HALF, titleEnd + 3, { size: 8, color: COLORS.notice, align: 'right' });
  const subject = t(invoice.energySale ? 'pdf.subjectWithEnergy' : 'pdf.subject', { month: invoice.month });
  sheet.y = sheet.write(subject, PAGE.left, titleEnd, { size: 11 });
  if (invoice.cancels)
    sheet.y = sheet.write(t('pdf.cancels', { number: invoice.cancels }), PAGE.left, sheet.y, {
      size: 11,
      bold: true,
    });
  sheet.y += 10;
}

/** Side by side, or on a copy for the post one above another, clear of the envelope's window. */
export function drawParties(page: Page): void {
  const { sheet, invoice, postTo } = page;
  const parties = partiesOf(page);
  if (postTo) {
    drawWindow(sheet, invoice.operator, postTo);
    const left = WINDOW.right + 36;
    for (const party of parties) sheet.y = drawParty(page, party, left, PAGE.right - left) + 12;
    sheet.y = Math.max(sheet.y, BELOW_WINDOW);
    return;
  }
  const step = (PAGE.width + GUTTER) / parties.length;
  const ends = parties.map((party, index) => drawParty(page, party, PAGE.left + index * step, step - GUTTER));
  sheet.y = Math.max(...ends) + 10;
}

function partiesOf({ invoice: { buyer, seller, operator, customerId }, t }: Page): Party[] {
  const party = (
    label: string,
    { name, address, code, vatNumber, kind }: NonNullable<typeof seller> & { kind?: string },
    ...more: Party['details']
  ) => {
    const codes = [
      t(kind === 'person' ? 'pdf.personalCode' : 'pdf.registryCode', { code }),
      vatNumber && t('pdf.vatNumber', { number: vatNumber }),
    ];
    // Three columns are too narrow for both on a line.
    const lines = seller ? codes.map((one) => [one]) : [codes];
    return { label, name, details: [[addressText(address)], ...lines, ...more] };
  };
  return [
    party(t('pdf.buyer'), buyer, [t('pdf.customerId', { id: customerId })]),
    ...(seller ? [party(t('pdf.payer'), seller)] : []),
    party(t('pdf.operator'), operator, [operator.email, operator.phone]),
  ];
}

function drawParty({ sheet }: Page, { label, name, details }: Party, x: number, width: number): number {
  const top = sheet.write(label, x, sheet.y, LABEL) + 1;
  const nameEnd = sheet.write(name, x, top, sheet.fitted(name, { size: 10, bold: true, width }, 54));
  const lines = details.map((parts) => parts.filter(Boolean).join(' · ')).filter(Boolean);
  return sheet.write(lines.join('\n'), x, nameEnd + 1, { size: 8.5, width });
}
