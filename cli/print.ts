import type { Draft } from '../domain/accounts/invoices/invoice.ts';

type Bill = Pick<Draft, 'lines' | 'vatByRate' | 'net' | 'total'>;

/** The first column stands to the left and the others, which are figures, to the right. */
export function columns(rows: string[][]): string[] {
  const widthOf = (index: number) => Math.max(...rows.map((row) => row[index]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, index) => (index === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(index))))
      .join('   ')
      .trimEnd(),
  );
}

function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? [];
}

export function billText(
  { lines, vatByRate, net, total }: Bill,
  { withBasis }: { withBasis: boolean },
): string {
  const rows = columns([
    ...lines.map(({ grounds, quantity, unit, unitPrice, amount }) => [
      grounds.name.en,
      quantity
        ? `${quantity} ${unit}`
        : grounds.fee?.part
          ? `${grounds.fee.part.days}/${grounds.fee.part.of} month`
          : '',
      unitPrice ? `${unitPrice} €/${unit ?? 'month'}` : '',
      `${amount} €`,
    ]),
    ['Total without VAT', '', '', `${net} €`],
    ...vatByRate
      .filter(({ percent }) => percent)
      .map(({ percent, vat }) => [`VAT ${percent}%`, '', '', `${vat} €`]),
    ['Total', '', '', `${total} €`],
  ]);
  const basisUnder = (index: number) =>
    wrapped((withBasis && lines[index]?.basis) || '', 84).map((text) => `    ${text}`);
  return rows
    .flatMap((row, index) => [
      ...(index === lines.length ? ['─'.repeat(row.length)] : []),
      row,
      ...basisUnder(index),
    ])
    .map((row) => `  ${row}`)
    .join('\n');
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
