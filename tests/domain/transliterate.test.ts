import { expect, test } from 'vitest';
import { refundOrder } from '../../domain/formats/bank/refund-order.ts';
import { bankText } from '../../domain/formats/xml/characters.ts';
import { IBAN } from '../support/fixtures.ts';

test.each([
  ['Иван Петров', 'Ivan Petrov'],
  ['ЖУКОВ, Ю. Щукина', 'ZHUKOV, Yu. Shchukina'],
  ['Łukasz Żółć', 'Lukasz Zólc'],
  ['Šarlote O\u0303un-Müür, Žanna', 'Šarlote Õun-Müür, Žanna'],
  ['Γιώργος Παπαδόπουλος', 'Giorgos Papadopoulos'],
  ['გიორგი ბერიძე', 'Giorgi Beridze'],
  ['عبد الله', "'Bd Llh"],
  ['王小明', 'WangXiaoMing'],
  ['Nguyễn Đặng', 'Nguyen Dang'],
  ['Ma\u00adri\u200b q\u0332 \ue000', 'Mari q ?'],
  ['„Päike“ – 5 €', "'Päike' - 5 EUR"],
])('a bank is given %s as %s', (text, spelt) => {
  expect(bankText(text, 70)).toBe(spelt);
});

test.each([
  ['Щ'.repeat(40), `${'SHCH'.repeat(17).slice(0, 67)}...`],
  ['\u200b\u0301', 'NOTPROVIDED'],
])("a payee's name fits its field once it is spelt, and is never empty", (name, spelt) => {
  const order = refundOrder({
    messageId: 'm1',
    createdAt: 0,
    executeOn: '2025-09-03',
    debtor: { name: 'Võrk OÜ', iban: IBAN },
    transfers: [{ id: 'r1', amount: '1.00', name, iban: IBAN, text: 'Возврат' }],
  });
  expect(order).toContain(`<Nm>${spelt}</Nm>`);
  expect(order).toContain('<Ustrd>Vozvrat</Ustrd>');
});
