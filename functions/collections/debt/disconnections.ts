import * as z from 'zod';
import { reconnectionView } from '../../../domain/accounts/debt/case-endings.ts';
import {
  afterCut,
  afterHardship,
  afterNotice,
  checkCut,
  cutFields,
} from '../../../domain/accounts/debt/case-steps.ts';
import { needsReconnection } from '../../../domain/accounts/debt/case-tasks.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import { caseView, isOpen } from '../../../domain/accounts/debt/case.ts';
import { day } from '../../../domain/values/fields.ts';
import { dayText, placeValues } from '../../../domain/values/format.ts';
import { idInPath, routesFor } from '../../ledger/booked-routes.ts';
import { Books, inBooks } from '../../ledger/books.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { openBreaches } from '../breaches/items.ts';
import type { CaseFile } from './case.ts';
import { caseFile, cases } from './case.ts';
import { checked, cutCheck } from './cut-check.ts';
import { feeEur } from './fee.ts';
import { NOTICE_KIND } from './notice-sent.ts';
import { debtNotice, debtValues, noticeIdOf } from './notices.ts';
import { reconnect } from './reconnect.ts';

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
    method: 'GET',
    path: '/contracts/{id}/disconnection-check',
    summary: 'Check whether a cut or a limit is allowed on a day, before anyone is sent to make it',
    callers: STAFF,
    params: idInPath,
    query: z.object(cutFields.shape),
    response: cutCheck,
    async handle(scope, { params, query }) {
      const books = new Books(scope);
      const file = await caseFile(books, params.id);
      const notices = await openBreaches(scope, await books.account(file.customer.id));
      return checked(query.day ?? scope.today, file, () => checkCut(file, query, notices));
    },
  }),
  route({
    ...common,
    path: '/contracts/{id}/reconnections',
    summary: "Record that the operator's cut or limit is over. A seller's cut still stands.",
    body: z.strictObject({ day: day.optional(), feeEur }),
    response: reconnectionView,
    handle: inCase(reconnect),
  }),
  routes.read,
  routes.list({
    isOpen: ({ status }) => isOpen(status),
    needsPerson: needsReconnection,
  }),
];
