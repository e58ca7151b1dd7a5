import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { SEB_CSV, camt053, statement } from '../support/bank.ts';
import { IBAN } from '../support/fixtures.ts';
import { workbook } from '../support/workbook.ts';

const OTHER = 'EE471000001020145685';
async function read(file) {
  const found = await readStatement(Buffer.from(file), { iban: IBAN });
  return { ...found, warnings: found.warnings.map((warning) => worded(warning)) };
}
const keysOf = async (file) => (await read(file)).entries.map(({ key }) => key);

describe("a bank's CSV", () => {
  const payment = { key: 'K7', kind: 'payment', amount: '12.30', bookedOn: '2026-03-04' };
  const details = { referenceNumber: '7734230', text: 'gaas', payerName: 'Õun' };
  const payer = { payerIban: OTHER, payerCode: '48001010005' };
  const row = `${IBAN};04-03-2026;C;12,30;EUR;K7;7734230;gaas;Õun;${OTHER};48001010005`;

  test.each(
    Object.entries({
      "Swedbank's of 15 columns":
        'Kliendi konto;Makse kuupäev;Deebet/Kreedit (D/C);Summa;VALUUTA TÄHIS;Arhiveerimistunnus;Viitenumber;Selgitus;' +
        'Saaja/maksja nimi;Saaja/maksja konto;Isikukood / Reg. nr',
      "Luminor's":
        'Konto;Väärtuspäev;Deebet/krediit;Summa;Valuuta;Arhiveerimiskood;Viitenumber;Makse andmed;Saaja/maksja nimi;' +
        'Saaja/maksja konto;Registrikood/isikukood',
      "Luminor's in Russian, with Latin letters among the Cyrillic":
        'Счёт;Дата зачисления;Дебет / Кредит;Cyммa;Валюта;Код архивации;Нoмeр ccылки;Детали платежа;' +
        'Имя получателя / плательщика;Счет получателя / плательщика;Регистровый / Личный код',
      "Coop's":
        'Kliendi konto;Kuupäev;Deebet/Kreedit;Summa;Valuuta;Arhiveerimistunnus;Viitenumber;Selgitus;Saaja/maksja nimi;' +
        'Saaja/maksja konto;Registri-/isikukood',
      "LHV's in Russian":
        'Счёт клиента;Дата;Дебет/Кредит (D/C);Сумма;Валюта;Ссылка проводки;Номер ссылки;Пояснение;' +
        'Имя плательщика/получателя;Счёт плательщика/получателя;Личный код или регистрационный код',
    }),
  )('is read: %s', async (_, header) => {
    expect((await read(`${header}\n${row}`)).entries).toMatchObject([{ ...payment, ...details, ...payer }]);
  });

  test('goes by the booking day where it has the value date too', async () => {
    const file = SEB_CSV.replace('Dokumendi number', 'Väärtuspäev').replace(';5;', ';01.01.2026;');
    expect((await read(file)).entries[0].bookedOn).toBe('2026-02-09');
  });

  test("is read without SEB's header, and a damaged first row is not taken for a title", async () => {
    const rows = SEB_CSV.slice(SEB_CSV.indexOf('\n') + 1);
    expect((await read(`Väljavõte\n${rows}`)).entries).toEqual((await read(SEB_CSV)).entries);
    await expect(read(rows.replace(';C;', ';X;'))).rejects.toThrow('line 1: "X" is neither');
  });
});

test('of a camt.052 report, only the booked entries count', async () => {
  const report = statement([{ id: 'A' }, { id: 'B', status: 'PDNG' }], { name: 'Rpt' });
  expect(await read(`<Document><BkToCstmrAcctRpt>${report}</BkToCstmrAcctRpt></Document>`)).toMatchObject({
    entries: [{ key: 'A' }],
    skipped: { 'not-booked': 1 },
  });
});

describe('a zip', () => {
  const zip = (files, level = 6) =>
    Buffer.from(
      zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), {
        level,
      }),
    );
  const days = { 'a.xml': camt053([{ id: 'A' }, { id: 'B' }]), 'b.xml': camt053([{ id: 'B' }, { id: 'C' }]) };

  test('is one statement, whose overlapping days count once, and names what it does not read', async () => {
    const file = zip({
      ...days,
      'veebruar/': '',
      'veebruar/seb.txt': SEB_CSV,
      'other.xml': camt053([{ id: 'D' }], { iban: OTHER }),
      'short.xml': camt053([], { balances: { OPBD: 1, CLBD: 2 } }),
      '__MACOSX/._a.xml': '\0\u0005',
      'a.pdf': `%PDF ${IBAN}`,
    });
    expect(await keysOf(file)).toEqual(['A', 'B', 'C', 'RO1001', 'RO1002:debit']);
    expect(await read(file)).toMatchObject({
      skipped: { repeated: 1, 'other-account': 1 },
      warnings: [
        expect.stringMatching(/^in "short.xml": line 1: the opening/),
        '"a.pdf" in the zip is no statement, and was not read',
      ],
    });
  });

  test('that is a workbook is read as one', async () => {
    const rows = SEB_CSV.trim()
      .split('\n')
      .map((line) => line.split(';'));
    expect(await keysOf(workbook(rows))).toEqual(await keysOf(SEB_CSV));
  });

  const stored = zip(days, 0);
  const filled = (count, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.csv`, text]));
  test.each([
    ['line 2: in "c.xml": "1.005" is not', () => zip({ ...days, 'c.xml': camt053([{ amount: '1.005' }]) })],
    ['in "c.csv": the file is neither', () => zip({ ...days, 'c.csv': 'a;b' })],
    ['in "c.zip": a zip or a workbook inside', () => zip({ ...days, 'c.zip': stored })],
    ['holds no statement, only: "a.pdf"', () => zip({ 'a.pdf': '%PDF' })],
    ['a damaged zip', () => stored.subarray(0, stored.indexOf('PK', 4))],
    ['a damaged zip', () => Buffer.from(stored.toString('latin1').replace('10.00', '90.00'), 'latin1')],
    ['more than 1000 files', () => zip(filled(1001, 'a'))],
    ['in "0.csv": a bank statement may be 4 MB', () => zip(filled(1, 'a'.repeat(2 ** 22 + 1)), 1)],
    ['unpacks to more than 16 MB', () => zip(filled(5, 'a'.repeat(2 ** 22)), 1)],
  ])('is refused whole with: %s', async (cause, make) => {
    await expect(read(make())).rejects.toThrow(cause);
  });
});
