import { expect, test } from 'vitest';
import { refundOrder } from '../../domain/formats/bank/refund-order.ts';
import { allAt, readXml, textAt } from '../../domain/formats/xml/read-xml.ts';
import { IBAN } from '../support/fixtures.ts';
import { hasReferenceData, schemaFaults } from '../support/xml.ts';

const TRANSFER = {
  id: 'r-1',
  amount: '0.1',
  name: 'Šarlote Õun',
  iban: 'ee47 1000 0010 2014 5685',
  text: '',
};
const ORDER = {
  messageId: 'refunds-1',
  createdAt: Date.parse('2026-02-10T07:00:00Z'),
  executeOn: '2026-02-11',
  debtor: { name: 'Proovivõrk AS', iban: IBAN },
  transfers: [
    TRANSFER,
    { ...TRANSFER, id: 'r-2', amount: '0.20', name: 'Ā'.repeat(200), text: '<a> &amp; &b;\n5 €' },
  ],
};

test('an order has its count and sum, and names and texts as a bank carries them', () => {
  const [order] = readXml(refundOrder(ORDER)).children;
  const header = ['NbOfTxs', 'CtrlSum', 'CreDtTm'].map((name) => textAt(order, `GrpHdr/${name}`));
  expect(header).toEqual(['2', '0.30', '2026-02-10T09:00:00+02:00']);
  const paths = ['PmtId/EndToEndId', 'Amt/InstdAmt', 'Cdtr/Nm', 'CdtrAcct/Id/IBAN', 'RmtInf/Ustrd'];
  expect(allAt(order, 'PmtInf/CdtTrfTxInf').map((one) => paths.map((path) => textAt(one, path)))).toEqual([
    ['r-1', '0.10', 'Šarlote Õun', 'EE471000001020145685', undefined],
    ['r-2', '0.20', `${'A'.repeat(67)}...`, 'EE471000001020145685', '<a> &amp; &b; 5 EUR'],
  ]);
});

test.skipIf(!hasReferenceData)('an order passes the pain.001.001.09 schema', () => {
  expect(schemaFaults(refundOrder(ORDER), 'pain.001.001.09.xsd')).toEqual([]);
});

test.each([
  [[], 'transfers: must not be empty'],
  [[TRANSFER, TRANSFER], 'transfers: must each have an id of its own'],
  [[{ ...TRANSFER, amount: '0.00' }], 'transfers.0.amount'],
  [[{ ...TRANSFER, amount: '1.005' }], 'transfers.0.amount'],
  [[{ ...TRANSFER, iban: 'EE112200221020145686' }], 'transfers.0.iban'],
  [[{ ...TRANSFER, id: 'r'.repeat(36) }], 'transfers.0.id'],
])('an order that a bank would refuse is not written (%#)', (transfers, cause) => {
  expect(() => refundOrder({ ...ORDER, transfers })).toThrow(cause);
});
