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

export function drawTitle({ sheet, invoice, words, format }: Page): void {
  const top = sheet.y;
  const titleEnd = sheet.write(`${words[invoice.kind]} ${invoice.number}`, PAGE.left, top, {
    size: 20,
    bold: true,
    color: COLORS.accent,
  });
  sheet.write(words.issuedOn, HALF, top + 2, { ...LABEL, align: 'right' });
  sheet.write(format.day(invoice.issuedOn), HALF, top + 13, { size: 10, bold: true, align: 'right' });
  if (invoice.sandbox)
    sheet.write(words.sandbox, HALF, titleEnd + 3, { size: 8, color: COLORS.notice, align: 'right' });
  const subject = invoice.energySale ? words.withEnergy : words.subject;
  sheet.y = sheet.write(subject(format.month(invoice.month)), PAGE.left, titleEnd, { size: 11 });
  if (invoice.cancels)
    sheet.y = sheet.write(words.cancels(invoice.cancels), PAGE.left, sheet.y, { size: 11, bold: true });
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

function partiesOf({ invoice: { buyer, seller, operator, customerId }, words }: Page): Party[] {
  const codes = (label: string, { code, vatNumber }: { code: string; vatNumber?: string }) => {
    const parts = [`${label} ${code}`, vatNumber && `${words.vatNumber} ${vatNumber}`];
    // Three columns are too narrow for both on a line.
    return seller ? parts.map((part) => [part]) : [parts];
  };
  const party = (
    label: string,
    who: NonNullable<typeof seller>,
    codeLabel: string,
    ...more: Party['details']
  ) => ({
    label,
    name: who.name,
    details: [[addressText(who.address)], ...codes(codeLabel, who), ...more],
  });
  const buyersCode = buyer.kind === 'person' ? words.personalCode : words.registryCode;
  return [
    party(words.buyer, buyer, buyersCode, [`${words.customerId} ${customerId}`]),
    ...(seller ? [party(words.payer, seller, words.registryCode)] : []),
    party(words.operator, operator, words.registryCode, [operator.email, operator.phone]),
  ];
}

function drawParty({ sheet }: Page, { label, name, details }: Party, x: number, width: number): number {
  const top = sheet.write(label, x, sheet.y, LABEL) + 1;
  const nameEnd = sheet.write(name, x, top, sheet.fitted(name, { size: 10, bold: true, width }, 54));
  const lines = details.map((parts) => parts.filter(Boolean).join(' · ')).filter(Boolean);
  return sheet.write(lines.join('\n'), x, nameEnd + 1, { size: 8.5, width });
}
