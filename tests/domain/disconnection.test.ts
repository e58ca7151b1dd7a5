import { describe, expect, test } from 'vitest';
import { breachNoticeOf } from '../../domain/accounts/debt/breach-notice.ts';
import { afterMending, afterReconnection } from '../../domain/accounts/debt/case-endings.ts';
import { caseNow } from '../../domain/accounts/debt/case-now.ts';
import { afterCut, afterHardship, afterNotice, afterSending } from '../../domain/accounts/debt/case-steps.ts';
import { isLongCut } from '../../domain/accounts/debt/case-tasks.ts';
import { switched, unendedCuts } from '../../domain/accounts/debt/connection.ts';
import { decimal } from '../../domain/values/money.ts';
import { shippedPack } from '../../tenants/shipped.ts';

const pack = shippedPack('elektrilevi');
const PAID = { overdue: [], unpaidIds: [] };
const BREACH = Object.entries(pack.terms[0].breaches.grounds).find(([, ground]) => !ground.withoutNotice)[0];

/** By default a person who owes 40 € on invoice 1. */
const on = (today, known?, more?) => ({
  today,
  known,
  pack,
  rules: pack.disconnection.electricity,
  contract: { id: 'k', customerId: 'c', meteringPointEic: 'p', firstDay: '2025-01-01' },
  customer: { id: 'c', kind: 'person' },
  overdue: [{ claim: { id: '1' }, amount: decimal(40) }],
  unpaidIds: ['1'],
  entries: [],
  ...more,
});
const cut = (facts, fields = {}, notices = []) =>
  afterCut(facts, { measure: 'cut', ground: 'debt', ...fields }, notices);

const unsent = afterNotice(on('2026-01-08'), 'n1');
const notified = afterSending(on('2026-01-10'), unsent, { sentOn: '2026-01-10', receivedOn: '2026-01-10' });
const cutOff = cut(on('2026-01-26', notified));

describe('a notice', () => {
  test('names the debt, and its days count from when it goes out', () => {
    expect(unsent).toMatchObject({
      status: 'notified',
      earliestDay: '2026-01-24',
      notice: { debt: '40.00', unsent: true },
    });
    expect(notified).toMatchObject({ earliestDay: '2026-01-26', notice: { unsent: undefined } });
  });

  test('is the same one when repeated that day, and starts the count again on another', () => {
    expect(afterNotice(on('2026-01-08', unsent), 'n2')).toBe(unsent);
    expect(afterNotice(on('2026-01-20', notified), 'n2')).toMatchObject({
      earliestDay: '2026-02-05',
      notice: { id: 'n2' },
    });
  });

  test('needs a debt, a running contract and a point that is not cut off', () => {
    expect(() => afterNotice(on('2026-01-08', undefined, PAID), 'n')).toThrow('has no debt');
    expect(() => afterNotice(on('2024-12-31'), 'n')).toThrow('does not run on 2024-12-31');
    expect(() => afterNotice(on('2026-02-01', cutOff), 'n')).toThrow('cut off since 2026-01-26');
  });

  test('gives a person in hardship longer before a cut, but not before a limit', () => {
    const spared = afterHardship(on('2026-01-12', notified));
    expect(spared.earliestDay).toBe('2026-02-10');
    expect(() => cut(on('2026-01-26', spared))).toThrow('the first day allowed is 2026-02-10');
    expect(cut(on('2026-01-26', spared), { measure: 'limit' }).status).toBe('limited');
    expect(() => afterHardship(on('2026-01-12', notified, { customer: { kind: 'company' } }))).toThrow(
      'no longer time',
    );
    expect(() => afterHardship(on('2026-01-12'))).toThrow('no notice');
  });
});

describe('a cut', () => {
  test.each([
    ['needs a notice', on('2026-02-01'), {}],
    ['has not gone out yet', on('2026-02-01', unsent), {}],
    ['the first day allowed is 2026-01-26', on('2026-01-25', notified), {}],
    ['paid, disputed or put off', on('2026-02-01', notified, { overdue: [] }), {}],
    ['is yet to come', on('2026-01-26', notified), { day: '2026-01-27' }],
    ['belongs only to the ground', on('2026-01-26'), { ground: 'danger', breach: BREACH }],
    ['needs a notice of that breach', on('2026-01-26'), { ground: 'breach', breach: BREACH }],
  ])('is refused: %s', (why, facts, fields) => {
    expect(() => cut(facts, fields)).toThrow(why);
  });

  test('lets the contract be ended after 180 days, unless the debt is paid', () => {
    expect(cutOff).toMatchObject({ status: 'cut', cutOn: '2026-01-26', mayEndFrom: '2026-07-25' });
    expect(['2026-07-24', '2026-07-25'].map((day) => isLongCut(cutOff, day))).toEqual([false, true]);
    expect(isLongCut(caseNow(on('2026-03-01', cutOff, PAID)), '2026-07-25')).toBe(false);
  });

  test('for a breach waits for the time to mend it, and is settled by mending that breach alone', () => {
    const made = breachNoticeOf(on('2026-01-10'), [], { id: 'b', ground: BREACH, mendBy: '2026-02-15' });
    expect(() => breachNoticeOf(on('2026-01-11'), [made], { id: 'b2', ground: BREACH })).toThrow(
      'still open',
    );
    const cutOn = (day) =>
      cut(on(day), { ground: 'breach', breach: BREACH }, [{ ...made, unsent: undefined }]);
    expect(() => cutOn('2026-02-15')).toThrow('the first day allowed is 2026-02-16');
    const facts = on('2026-02-20', cutOn('2026-02-16'));
    expect(afterMending(facts, 'another', '2026-02-19').mendedOn).toBeUndefined();
    expect(afterMending(facts, BREACH, '2026-02-19')).toMatchObject({
      status: 'cut',
      mendedOn: '2026-02-19',
    });
  });
});

describe('the end of a case', () => {
  test('paying ends it before a cut, and after one leaves the point to be reconnected', () => {
    expect(caseNow(on('2026-01-20', notified, { overdue: [] }))).toEqual(notified);
    expect(caseNow(on('2026-01-20', notified, PAID))).toMatchObject({
      status: 'paid',
      paidOn: '2026-01-20',
    });
    const paid = caseNow(on('2026-02-01', cutOff, PAID));
    expect(paid).toMatchObject({ status: 'cut', paidOn: '2026-02-01' });
    expect(caseNow(on('2026-02-02', paid, PAID))).toEqual(paid);
    expect(afterReconnection(on('2026-02-02', paid), '2026-02-02')).toMatchObject({
      status: 'reconnected',
      mayEndFrom: undefined,
    });
  });

  test('a limit for danger outlasts a payment, and a later cut for debt', () => {
    const limited = cut(on('2026-01-12', notified), { measure: 'limit', ground: 'danger' });
    expect(caseNow(on('2026-01-13', limited, PAID))).toMatchObject({
      status: 'limited',
      notice: undefined,
    });
    const both = cut(on('2026-01-26', limited));
    const back = afterReconnection(on('2026-02-02', caseNow(on('2026-02-01', both, PAID))), '2026-02-02');
    expect(back).toMatchObject({
      status: 'limited',
      ground: 'danger',
      cutOn: '2026-01-12',
      earlierLimits: undefined,
    });
    expect(afterReconnection(on('2026-02-02', both), '2026-02-02').status).toBe('reconnected');
  });

  test('a payment counts once, and only if the notice did not know of it', () => {
    const entry = (id, amount, more?) => ({
      id,
      kind: 'match',
      bookedOn: '2026-01-08',
      postings: [{ account: 'receivables', amount }],
      ...more,
    });
    const undo = (id) => ({ id: `undo-${id}`, kind: 'reversal', bookedOn: '2026-01-20', undoes: id });
    const before = [entry('match-a:1', '-50')];
    const warned = afterNotice(on('2026-01-08', undefined, { entries: before }), 'n');
    const after = (known, ...since) => caseNow(on('2026-01-20', known, { entries: [...before, ...since] }));
    expect(after(warned, undo('match-a:1'), entry('match-a:2', '-50')).status).toBe('notified');
    expect(after(warned, entry('match-b:1', '-39.99')).notice.paid).toBe('39.99');
    expect(after(warned, undo('match-a:1'), entry('match-b:1', '-40')).status).toBe('paid');
    const stored = { ...warned, notice: { ...warned.notice, entriesBefore: undefined } };
    expect(after(stored).status).toBe('notified');
    expect(after(stored, entry('match-b:1', '-40', { bookedOn: '2026-01-09' })).status).toBe('paid');
  });

  test('a notice and a limit for debt come back under a cut for danger, if the payment is undone', () => {
    const limited = cut(on('2026-01-26', notified), { measure: 'limit' });
    const both = cut(on('2026-01-27', limited), { ground: 'danger' });
    const paid = caseNow(on('2026-01-28', both, PAID));
    expect([paid.notice, paid.earlierLimits]).toEqual([undefined, undefined]);
    expect(caseNow(on('2026-01-29', paid))).toMatchObject({
      notice: { id: 'n1' },
      earlierLimits: [{ ground: 'debt', cutOn: '2026-01-26' }],
    });
  });

  test('a reconnection needs a cut before it', () => {
    expect(() => afterReconnection(on('2026-02-01', notified), '2026-02-01')).toThrow('is not cut off');
    expect(() => afterReconnection(on('2026-02-01', cutOff), '2026-01-25')).toThrow(
      'from 2026-01-26 to today',
    );
  });

  test("a seller's cut is that seller's to end, until it has lost the customer", () => {
    const reconnect = (known, more) => afterReconnection(on('2026-02-01', known, more), '2026-02-01');
    expect(() => reconnect(undefined, { keptCutFor: 's' })).toThrow('cut off for seller s');
    expect(reconnect(cutOff, { keptCutFor: 's' })).toMatchObject({ status: 'reconnected', keptCutFor: 's' });
    expect(reconnect(notified, { leftCutOn: '2026-01-05' })).not.toHaveProperty('notice');
    const forSeller = switched(undefined, 'cut', '2026-01-05', { contractId: 'k', cutOn: '2026-01-05' });
    expect(unendedCuts(switched(forSeller, 'cut', '2026-01-26'), 'k')).toHaveLength(1);
    expect(unendedCuts(switched(forSeller, 'connected', '2026-02-01'), 'k')).toEqual([]);
  });
});
