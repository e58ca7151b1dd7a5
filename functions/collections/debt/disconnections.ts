import * as z from 'zod';
import { afterReconnection, ownCut, reconnectionView } from '../../../domain/accounts/debt/case-endings.ts';
import { afterCut, afterHardship, afterNotice, cutFields } from '../../../domain/accounts/debt/case-steps.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import { caseView, isOpen, isSettled } from '../../../domain/accounts/debt/case.ts';
import { day } from '../../../domain/values/fields.ts';
import { dayText, placeValues } from '../../../domain/values/format.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { serviceDone } from '../../../events/outages.ts';
import { idInPath, routesFor } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { openBreaches } from '../breaches/items.ts';
import { closeNoticesOf } from '../breaches/mending.ts';
import type { CaseFile } from './case.ts';
import { caseFile, cases } from './case.ts';
import { NOTICE_KIND } from './notice-sent.ts';
import { debtNotice, debtValues, noticeIdOf } from './notices.ts';
import { reconnectionId } from './review-case.ts';

async function warn(books: Books, file: CaseFile): Promise<Case> {
  const { overdue, customer, point, rules } = file;
  // By the case's revision, since an id that had been sent before would never be reported as sent again.
  const about = [file.contract.id, file.revision];
  const next = afterNotice(file, noticeIdOf(customer, NOTICE_KIND, about));
  if (next === file.known) return next;
  const values = {
    ...placeValues(point),
    ...debtValues(overdue),
    earliestDay: dayText(next.earliestDay!),
    act: rules.act,
    rights: rules.rights,
  };
  books.announce(debtNotice(books.scope, customer, NOTICE_KIND, about, values));
  return file.record(next);
}

async function cut(books: Books, file: CaseFile, body: z.infer<typeof cutFields>): Promise<Case> {
  const next = afterCut(file, body, await openBreaches(books.scope, await books.account(file.customer.id)));
  file.switchTo(next.status === 'cut' ? 'cut' : 'limited', next.cutOn!);
  return file.record(next);
}

async function reconnect(books: Books, file: CaseFile, { day: when = file.today }: { day?: Day }) {
  const [own, next] = [ownCut(file), afterReconnection(file, when)];
  file.switchTo(next.status === 'limited' ? 'limited' : 'connected', when);
  if (!own) return next;
  if (isSettled(own)) books.announce(serviceDone.of({ id: reconnectionId(own), doneOn: when }));
  if (next.status === 'reconnected') await closeNoticesOf(books, own, when);
  return file.record({ ...next, ground: next.ground! });
}

const inCase =
  <Body, Answer>(step: (books: Books, file: CaseFile, body: Body) => Promise<Answer>) =>
  (scope: Scope, { params, body }: { params: { id: string }; body: Body }) =>
    inBooks(scope, async (books) => step(books, await caseFile(books, params.id), body));

const routes = routesFor('/disconnections', cases, caseView);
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
    handle: inCase((_, file) => file.record(afterHardship(file))),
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
  routes.read,
  routes.list({
    isOpen: ({ status }) => isOpen(status),
    needsPerson: (one) => isOpen(one.status) && isSettled(one),
  }),
];
