import { expect, test } from 'vitest';
import { cluesOf } from '../../domain/formats/bank/clues.ts';

test.each([
  ['elekter, viitenumber 440136', ['440136'], []],
  ['7734230', ['7734230'], []],
  ['Viitenr.773 4230', ['7734230'], []],
  ['viide 13', ['13'], []],
  ['RF13 7734 230', ['7734230'], []],
  ['440110 eest, viide: 7734230.', ['7734230', '440110'], ['440110']],
  ['arve 440110', ['440110'], ['440110']],
  ['Arve nr 13', [], ['000013']],
  ['ARVE000013', [], ['000013']],
  ['elektriarved 12, 13 ja 14', [], ['000012', '000013', '000014']],
  ['000012,000013', [], ['000012', '000013']],
  ['invoice #7, 09.02.2026, 26 EUR', [], ['000007']],
  ['42', ['42'], ['000042']],
  ['7734231', [], []],
  ['elektriarve 01, arve 12 2025, arve 3. kvartal, arve 5 jaanuar, arve 11 kuu eest', [], []],
  ['02', [], []],
  ['arve nr 01', [], ['000001']],
  ['jaanuar 2024, Proovi tee 13', [], []],
  ['arve 01.2026, arve 2026-01-13, arve 13. jaanuar, arve 2026, 202601', [], []],
  ['arve 13,50 ja 440110.00 ja 7734230 € ja 1 440 110', [], []],
  ['38ZEE-440110-Z A440110 440110B 12-440110 994401101234567890123456', [], []],
  ['EE38 2200 2210 2014 5685 tel 7734230 leping 000012', [], []],
])('the text %j names the references %j and the invoices %j', (text, referenceNumbers, invoiceNumbers) => {
  expect(cluesOf({ text })).toEqual({ referenceNumbers, invoiceNumbers });
});

test.each([
  ['7734230', ['7734230', '440110'], []],
  ['RF137734230', ['7734230', '440110'], []],
  ['007734230', ['007734230', '7734230', '440110'], []],
  ['7734231', ['440110'], []],
  ['000012', ['440110'], ['000012']],
])('the reference field %j comes before the text', (referenceNumber, referenceNumbers, invoiceNumbers) => {
  expect(cluesOf({ referenceNumber, text: 'viide 440110' })).toEqual({ referenceNumbers, invoiceNumbers });
});
