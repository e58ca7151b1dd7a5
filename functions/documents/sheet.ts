import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { FONT_FILES } from './fonts.ts';
import { drawable, typeface } from './typeface.ts';

export const COLORS = {
  ink: '#1b2430',
  quiet: '#5d6875',
  rule: '#d9dee4',
  panel: '#f1f5f8',
  accent: '#0b4f6c',
  good: '#17633a',
  goodPanel: '#e9f6ee',
  notice: '#7a4d00',
  noticePanel: '#fdf4e0',
};

export const PAGE = { left: 46, right: 549, width: 503, top: 38, bottom: 792 };

const MIN_SIZE = 5;

export interface Style {
  size?: number;
  bold?: boolean;
  color?: string;
  width?: number;
  align?: 'left' | 'right' | 'center';
}

export const LABEL = { size: 7.5, color: COLORS.quiet };

const drawn = (text: string, { bold }: Style) => drawable(text, FONT_FILES[bold ? 'bold' : 'regular']);

/** A4 pages that are filled from the top down. Text is only ever drawn, never read as markup. */
export class Sheet {
  readonly pdf: PDFKit.PDFDocument;
  y = PAGE.top;
  pages = 0;

  constructor(options: PDFKit.PDFDocumentOptions) {
    // An empty name keeps pdfkit from loading a built-in font, whose files a bundle does not have.
    this.pdf = new PDFDocument({
      size: 'A4',
      margin: 0,
      autoFirstPage: false,
      bufferPages: true,
      displayTitle: true,
      font: '',
      ...options,
    });
    for (const [name, file] of Object.entries(FONT_FILES)) this.pdf.registerFont(name, typeface(file));
  }

  /** Answers where the text ends. */
  write(text: string, x: number, y: number, style: Style = {}): number {
    this.pdf.fillColor(style.color ?? COLORS.ink).text(drawn(text, style), x, y, this.#apply(style, x));
    return this.pdf.y;
  }

  heightOf(text: string, style: Style): number {
    return this.pdf.heightOfString(drawn(text, style), this.#apply(style, PAGE.left));
  }

  widthOf(text: string, style: Style): number {
    return this.pdf.widthOfString(drawn(text, style), this.#apply(style, PAGE.left));
  }

  /** The style, with its type made small enough for the text to stay within a height. */
  fitted(text: string, style: Style & { size: number }, height: number): Style {
    let { size } = style;
    while (size > MIN_SIZE && this.heightOf(text, { ...style, size }) > height) size -= 0.5;
    return { ...style, size };
  }

  turn(): void {
    this.pdf.addPage();
    this.pages++;
    this.y = PAGE.top;
  }

  /** Turns the page unless this much fits on it, and says whether it did. */
  makeRoom(height: number): boolean {
    if (this.y + height <= PAGE.bottom) return false;
    this.turn();
    return true;
  }

  rule(y: number, color = COLORS.rule, left = PAGE.left): void {
    this.pdf.moveTo(left, y).lineTo(PAGE.right, y).lineWidth(0.6).stroke(color);
  }

  panel(height: number, color: string): void {
    this.pdf.roundedRect(PAGE.left, this.y, PAGE.width, height, 5).fill(color);
  }

  /** One document from a fresh page on. Its pages are numbered apart from those of any other in the file. */
  document(draw: () => void, footer: (page: number, pages: number) => [left: string, right: string]): void {
    const first = this.pages;
    this.turn();
    draw();
    const top = PAGE.bottom + 10;
    for (let page = first; page < this.pages; page++) {
      const [left, right] = footer(page - first + 1, this.pages - first);
      this.pdf.switchToPage(page);
      this.rule(top);
      this.write(left, PAGE.left, top + 6, this.fitted(left, { ...LABEL, width: PAGE.width - 70 }, 24));
      this.write(right, PAGE.right - 70, top + 6, { ...LABEL, align: 'right' });
    }
    this.pdf.flushPages();
  }

  finish(): Promise<Buffer> {
    this.pdf.end();
    return buffer(this.pdf);
  }

  #apply({ size = 9, bold, width, align }: Style, x: number): PDFKit.Mixins.TextOptions {
    this.pdf.font(bold ? 'bold' : 'regular').fontSize(size);
    return { width: width ?? PAGE.right - x, align, lineGap: size * 0.12 };
  }
}
