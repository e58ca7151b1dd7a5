import * as z from 'zod';
import type { Case } from '../../../domain/debt/case.ts';
import {
  caseView,
  checkHeld,
  cutGround,
  hasSameGround,
  heading,
  isOpen,
  isSettled,
  limitsBut,
  notGoneOut,
} from '../../../domain/debt/case.ts';
import { totalOverdue } from '../../../domain/debt/overdue.ts';
import { Conflict, invalidField } from '../../../domain/errors.ts';
import { day, id } from '../../../domain/fields.ts';
import { amountText } from '../../../domain/money.ts';
import { mailReceivedOn } from '../../../domain/notices/received.ts';
import { addDays } from '../../../domain/time/days.ts';
import { dayText, placeValues } from '../../../domain/wording/format.ts';
import { isSame } from '../../platform/hash.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { idInPath, readRoutes } from '../ledger/booked-routes.ts';
import type { Books } from '../ledger/books.ts';
import { inBooks } from '../ledger/books.ts';
import { allowedBreach } from './breaches/allowed.ts';
import type { CaseFile } from './case.ts';
import { caseFile, cases } from './case.ts';
import { NOTICE_KIND } from './notice-sent.ts';
import { debtNotice, debtValues, noticeIdOf } from './notices.ts';
import { reconnect, reconnectionView } from './reconnect.ts';

function warn(books: Books, file: CaseFile): Promise<Case> {
  const { scope } = books;
  const { today, pack } = scope;
  const { known, overdue, customer, point, rules } = file;
  checkHeld(file, today);
  if (known?.status === 'cut') throw new Conflict(`the point has been cut off since ${known.cutOn}`);
  if (overdue.length === 0)
    throw new Conflict(`customer ${customer.id} has no debt that is overdue and undisputed`);
  const ongoing = isOpen(known?.status) ? known : undefined;
  const facts = {
    madeOn: today,
    debt: amountText(totalOverdue(overdue)),
    claimIds: overdue.map(({ claim }) => claim.id),
  };
  if (ongoing?.notice && !ongoing.paidOn && isSame(ongoing.notice, { ...ongoing.notice, ...facts }))
    return Promise.resolve(ongoing);
  // By the case's revision, since an id that had been sent before would never be reported as sent again.
  const about = [file.contract.id, file.revision];
  const notice = {
    ...facts,
    id: noticeIdOf(customer, NOTICE_KIND, about),
    unsent: true,
    sentOn: today,
    receivedOn: mailReceivedOn(pack, today),
  };
  const earliestDay = file.firstDayFor('cut', { ...notice, hardship: ongoing?.hardship }, today);
  const values = {
    ...placeValues(point),
    ...debtValues(overdue),
    earliestDay: dayText(earliestDay),
    act: rules.act,
    rights: rules.rights,
  };
  books.announce(debtNotice(scope, customer, NOTICE_KIND, about, values));
  return file.record({
    status: 'notified',
    ...ongoing,
    ...heading(file),
    // Paying does not lift a limit that was set for danger.
    ground: ongoing?.ground ?? 'debt',
    notice,
    earliestDay,
    paidOn: undefined,
  });
}

function takeProof(_: Books, file: CaseFile): Promise<Case> {
  const { known } = file;
  if (!known?.notice || !isOpen(known.status))
    throw new Conflict(`contract ${file.contract.id} has no notice of disconnection in force`);
  if (!file.rules.hardshipDays || file.customer.kind !== 'person')
    throw new Conflict(`the ${file.rules.act.en} gives this customer no longer time for hardship`);
  return file.record({
    ...known,
    hardship: true,
    earliestDay: file.firstDayFor('cut', { ...known.notice, hardship: true }, known.notice.sentOn),
  });
}

const cutFields = z.strictObject({
  measure: z.enum(['cut', 'limit']).default('cut'),
  ground: cutGround.default('debt').describe('`danger` and `unlawful-use` need no notice'),
  breach: id.optional().describe("With the ground `breach`: one of the grounds in the pack's `breaches`"),
  day: day.optional().describe('Today, if not given'),
});

/** Jaotus orders no cut. It records one that a person has made, unless the law forbade it on that day. */
async function cut(
  books: Books,
  file: CaseFile,
  { measure, ground, breach: code, day: when = books.scope.today }: z.infer<typeof cutFields>,
): Promise<Case> {
  const { known, rules } = file;
  checkHeld(file, when);
  if (known?.status === 'cut') throw new Conflict(`the point has been cut off since ${known.cutOn}`);
  const ongoing = isOpen(known?.status) ? known : undefined;
  if (ground === 'debt') {
    if (!ongoing?.notice) throw new Conflict(`a ${measure} for debt needs a notice of disconnection first`);
    if (!file.isStillOwed)
      throw new Conflict('the debt of the notice has been paid, disputed or put off, so it allows no cut');
    if (ongoing.notice.unsent) throw notGoneOut(measure);
    const first = file.firstDayFor(measure, { ...ongoing.notice, hardship: ongoing.hardship }, when);
    if (first !== when)
      throw new Conflict(
        `the ${rules.act.en} allows no ${measure} on ${when}: the first day allowed is ${first}`,
      );
  }
  if (code && ground !== 'breach') throw invalidField('breach', 'belongs only to the ground `breach`');
  const breach =
    ground === 'breach' ? await allowedBreach(books, file, { measure, breach: code, when }) : undefined;
  if (when > books.scope.today) throw invalidField('day', `is yet to come: today is ${books.scope.today}`);
  const status = measure === 'cut' ? 'cut' : 'limited';
  const mayEndFrom =
    status === 'cut' && rules.termination ? addDays(when, rules.termination.afterDaysCut) : undefined;
  file.switchTo(status, when);
  const standing =
    ongoing?.cutOn && !isSettled(ongoing)
      ? [{ ground: ongoing.ground, breach: ongoing.breach, cutOn: ongoing.cutOn }]
      : [];
  const earlierLimits = limitsBut([...(ongoing?.earlierLimits ?? []), ...standing], (limit) =>
    hasSameGround(limit, { ground, breach }),
  );
  // What settled an earlier limit does not settle this.
  const unsettled = { paidOn: undefined, mendedOn: undefined };
  return file.record({
    ...ongoing,
    ...heading(file),
    ...unsettled,
    status,
    ground,
    breach,
    earlierLimits,
    cutOn: when,
    ...(status === 'cut' && { lastCutOn: when }),
    mayEndFrom,
  });
}

const inCase =
  <Body, Answer>(step: (books: Books, file: CaseFile, body: Body) => Promise<Answer>) =>
  (scope: Scope, { params, body }: { params: { id: string }; body: Body }) =>
    inBooks(scope, async (books) => step(books, await caseFile(books, params.id), body));

const common = { method: 'POST', callers: STAFF, params: idInPath, response: caseView } as const;

export const disconnectionRoutes = [
  route({
    ...common,
    path: '/contracts/{id}/disconnection-notices',
    summary: 'Send the notice that a disconnection for debt needs, today',
    body: z.strictObject({}),
    handle: inCase(warn),
  }),
  route({
    ...common,
    path: '/contracts/{id}/hardship-proofs',
    summary: 'Record that the customer has shown illness or the loss of a job, which gives them longer',
    body: z.strictObject({}),
    handle: inCase(takeProof),
  }),
  route({
    ...common,
    path: '/contracts/{id}/disconnections',
    summary: 'Record a cut or a limit. One for debt or a breach is refused on a day when the law forbids it.',
    body: cutFields,
    handle: inCase(cut),
  }),
  route({
    ...common,
    path: '/contracts/{id}/reconnections',
    summary: "Record that the operator's cut or limit is over. A seller's cut still stands.",
    body: z.strictObject({ day: day.optional() }),
    response: reconnectionView,
    handle: inCase(reconnect),
  }),
  ...readRoutes('/disconnections', cases, caseView, {
    isOpen: ({ status }) => isOpen(status),
    needsPerson: (one) => isOpen(one.status) && isSettled(one),
  }),
];
