import { inflateSync } from 'node:zlib';
import jsQR from 'jsqr';
import { extractText } from 'unpdf';
import { expect, test, vi } from 'vitest';
import { cluesOf } from '../../domain/formats/bank/clues.ts';
import { invoiceValues } from '../../domain/formats/delivery/invoice-values.ts';
import { paymentCodeOf } from '../../domain/formats/delivery/payment-code.ts';
import { receivedOn } from '../../domain/formats/delivery/receipt.ts';
import { renderInvoice } from '../../functions/documents/render.ts';
import { shippedPack } from '../../tenants/shipped.ts';
import { COMPANY, IBAN, SELLER } from '../support/fixtures.ts';
import { invoiceOf, lineOf } from '../support/invoices.ts';
import { readPdf } from '../support/pdf.ts';

const pdfOf = (fields, language = 'en') => renderInvoice(invoiceOf(fields), language);
const textOf = async (...args) => (await readPdf(await pdfOf(...args))).text;

/** Paints the rectangles that the PDF draws in whole modules, and reads the picture as a phone would. */
function scan(pdf) {
  const streams = Buffer.from(pdf)
    .toString('latin1')
    .matchAll(/\nstream\n(.*?)\nendstream/gs);
  const drawing = Array.from(streams, ([, body]) => inflateSync(Buffer.from(body, 'latin1')).toString()).join(
    '\n',
  );
  const [scale, side] = [4, 320];
  const pixels = new Uint8ClampedArray(side * side * 4).fill(255);
  for (const run of drawing.matchAll(/^(\d+) (\d+) (\d+) 1 re$/gm)) {
    const [x, y, width] = run.slice(1).map((modules) => modules * scale);
    for (let row = y; row < y + scale; row++)
      pixels.fill(0, (row * side + x) * 4, (row * side + x + width) * 4);
  }
  return jsQR(pixels, side, side)?.data;
}

test('the QR code orders the total less the prepayment, in words that our own matching reads', async () => {
  const fields = scan(await pdfOf({ prepaid: '5.00', earlierDebt: '30.00', language: 'et' })).split('\n');
  const text = 'Arve 000042, viitenumber 10016';
  expect(fields).toEqual(['BCD', '002', '1', 'SCT', '', 'Proovivõrk AS', IBAN, 'EUR7.40', '', '', text]);
  for (const language of ['et', 'en']) {
    const clues = cluesOf({ text: paymentCodeOf(invoiceOf({ language })).split('\n').at(-1) });
    expect(clues).toEqual({ referenceNumbers: ['10016'], invoiceNumbers: ['000042'] });
  }
});

test("a long name is cut to the standard's 70 characters and 331 bytes", async () => {
  const codeFor = async (name) => scan(await pdfOf({ operator: { ...COMPANY, name } }));
  expect((await codeFor('Õ'.repeat(200))).split('\n')[5]).toBe('Õ'.repeat(70));
  expect(Buffer.byteLength(await codeFor('𝒜'.repeat(100)))).toBeLessThanOrEqual(331);
});

test.each([
  [{ prepaid: '12.40' }, 'Your prepayment covers this invoice', 'your prepayment covers 12.40'],
  [{ total: '0.00' }, 'There is nothing to pay', 'There is nothing to pay'],
  [
    { kind: 'credit-note', total: '-12.40', cancels: '000040' },
    'Cancels invoice 000040 in full',
    'cancels invoice 000040',
  ],
])('with %j there is no code, and the PDF and the mail say why', async (fields, onPdf, inMail) => {
  expect(scan(await pdfOf(fields))).toBeUndefined();
  expect(await textOf(fields)).toContain(onPdf);
  const { payment, notes } = invoiceValues(invoiceOf(fields));
  expect(payment + notes).toContain(inMail);
  expect(payment).not.toContain('Bank account');
});

test('the prepayment and earlier debt stand apart from the total', async () => {
  const fields = { prepaid: '5.00', earlierDebt: '30.00' };
  expect(await textOf(fields)).toMatch(
    /To pay 7.40 €.*30.00 € of earlier invoices.*Total 12.40 € Covered by prepayment −5.00 € To pay 7.40 €/,
  );
  expect(invoiceValues(invoiceOf(fields))).toMatchObject({
    payment: expect.stringMatching(/total of 12.40.*covers 5.00.*\nTo pay: 7.40/),
    notes: expect.stringMatching(/30.00\s€ of earlier invoices/),
  });
});

test('a joint invoice names its payer, and lines of no point come last under their own heading', async () => {
  const interest = lineOf('Viivis', { meteringPointEic: undefined, quantity: undefined, unit: undefined });
  const text = await textOf({ seller: SELLER, lines: [interest, lineOf('Edastamine')] }, 'et');
  expect(text).toMatch(/\(ühisarve\) Proovimüüja AS.*Müüjal tasuda.*Edastamine.*Muud tasud.*Viivis/);
  expect(text).not.toContain('kuu ');
});

test('in Russian, what was stored without Russian is drawn in Estonian', async () => {
  const grounds = {
    name: { et: 'Edastamine', en: 'Transmission' },
    source: { et: 'p 8.1', en: 'clause 8.1' },
  };
  const text = await textOf({ lines: [lineOf('', { grounds })] }, 'ru');
  expect(text).toMatch(/^Счёт 000042.*Edastamine P 8.1.*Итого 12,40 €/);
  expect(text).not.toMatch(/undefined|Transmission|clause/);
});

test('at any length, the last page has a line above its totals', async () => {
  for (let count = 15; count <= 23; count++) {
    const lines = Array.from({ length: count }, (_, index) => lineOf(`Line ${index + 1}.`));
    const { text } = await extractText(new Uint8Array(await pdfOf({ lines })));
    expect(text.at(-1)).toMatch(new RegExp(`Line ${count}\\..*Total without VAT`, 's'));
    expect(text.filter((page) => page.includes('(continued)'))).toHaveLength(text.length - 1);
  }
});

test('the bytes do not depend on what was rendered before', async () => {
  await pdfOf({ operator: { ...COMPANY, name: 'Жук ﬁ fi Ω Ω a\u0308 ä 3x25 a\u00a0b' } }, 'et');
  const later = await pdfOf({});
  vi.resetModules();
  const fresh = await import('../../functions/documents/render.ts');
  expect(Buffer.compare(await fresh.renderInvoice(invoiceOf(), 'en'), later)).toBe(0);
});

const exchange = { publishedOn: '2025-09-02' };
const selling = invoiceOf({ lines: [lineOf('Energy', { grounds: { exchange } })] });

test.each([
  [{}, 'paper', undefined, '2025-09-09'],
  [{ postReceivedAfterDays: 5 }, 'paper', undefined, '2025-09-09'],
  [{ postReceivedAfterDays: 2 }, 'paper', undefined, '2025-09-06'],
  [{ postReceivedAfterWorkingDays: 2 }, 'paper', undefined, '2025-09-08'],
  [
    { mailReceivedAfterWorkingDays: 1, invoiceReceived: { dayOfNextMonth: 12 } },
    'mail',
    undefined,
    '2025-09-05',
  ],
  [{ invoiceReceived: { dayOfNextMonth: 12 } }, 'ubl', invoiceOf(), '2025-09-12'],
  [{ invoiceReceived: { dayOfNextMonth: 12 } }, 'mail', invoiceOf({ month: '2025-07' }), '2025-09-04'],
  [{ invoiceReceived: { daysAfterPrice: 15 } }, 'mail', selling, '2025-09-17'],
  [{ invoiceReceived: { daysAfterPrice: 15 } }, 'mail', invoiceOf(), '2025-09-04'],
])(
  'under %j, what goes by %s on a Thursday is received when the terms say',
  (notices, channel, invoice, day) => {
    const pack = shippedPack('sagro');
    const terms = [{ ...pack.terms[0], notices }];
    expect(receivedOn({ ...pack, terms }, channel, '2025-09-04', invoice)).toBe(day);
  },
);

test('an invoice that sells energy names its other charges only if it has some', async () => {
  const parts = { energy: '10.00', network: '5.00', stateFees: '1.00', notes: [] };
  expect(await textOf({ energySale: parts })).toContain('state fees and excise 1.00 €, VAT');
  expect(await textOf({ energySale: { ...parts, other: '2.50' } })).toContain(
    '1.00 €, other charges 2.50 €, VAT',
  );
});
