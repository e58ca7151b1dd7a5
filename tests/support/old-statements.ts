import { bankCsv, camt053 } from './bank.ts';

const reference = '440110';
export const OLD_ROWS = [
  { id: '2026020900000017', amount: '1.00', reference },
  { id: '2026020900000020', amount: '2.00', reference },
  { id: 'W', amount: '4.00', reference },
  { id: 'W', amount: '8.00', reference },
  { amount: '16.00', reference },
];
export const OLD_BATCH = {
  id: 'B',
  amount: '96.00',
  parts: [32, 64].map((amount) => ({ id: `B${amount}`, amount, reference })),
};

/** What the tenant in `fixtures/bank-keys-1.json` was sent. */
export const OLD_STATEMENTS = [
  bankCsv(OLD_ROWS),
  camt053([OLD_BATCH, { id: 'N', amount: '128.00', reference, parts: [{ id: 'N1', reference }] }]),
];
