import * as z from 'zod';
import { breachNoticeOf, breachNoticeView } from '../../../domain/accounts/debt/breach-notice.ts';
import { caseView, checkSince, isOpen } from '../../../domain/accounts/debt/case.ts';
import { breachFields, breachValues } from '../../../domain/facts/contracts/breach.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, id } from '../../../domain/values/fields.ts';
import { dayText, placeValues } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { noticeDue } from '../../../events/notices.ts';
import { findContract } from '../../contracts/queries.ts';
import { idInPath, routesFor } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { caseFile } from '../debt/case.ts';
import { noticeIdOf } from '../debt/notices.ts';
import type { BreachNotice } from './items.ts';
import { BREACH_NOTICE_KIND, breachNotices, openBreaches } from './items.ts';
import { closeNoticesOf, closed, mendCase } from './mending.ts';

const fields = z.strictObject({ contractId: id, ...breachFields.shape });

async function warn(books: Books, name: string, body: z.infer<typeof fields>): Promise<BreachNotice> {
  const { scope } = books;
  const { today, pack } = scope;
  const { contractId } = body;
  if (!(await findContract(scope, contractId)))
    throw invalidField('contractId', say('contract.unknown', { id: contractId }));
  const file = await caseFile(books, contractId);
  const { customer, point, rules } = file;
  const open = await openBreaches(scope, await books.account(customer.id));
  const notice = breachNoticeOf(file, open, { id: name, ...body });
  const noticeId = noticeIdOf(customer, BREACH_NOTICE_KIND, [name]);
  const values = {
    ...placeValues(point),
    ...breachValues(notice, 'ground', today, pack),
    earliestDay: dayText(notice.earliestDay),
    act: rules.act,
  };
  books.announce(noticeDue.of({ id: noticeId, kind: BREACH_NOTICE_KIND, customerId: customer.id, values }));
  await books.change(customer.id, ({ breachIds = [] }) => ({ breachIds: [...breachIds, name] }));
  return { ...notice, noticeId };
}

async function mend(books: Books, notice: BreachNotice, when = books.scope.today): Promise<BreachNotice> {
  if (notice.status === 'mended') return notice;
  checkSince(notice.madeOn, when, books.scope.today);
  await mendCase(await caseFile(books, notice.contractId), notice.ground, when);
  return closed(books, notice, when);
}

async function mendCut(books: Books, contractId: string, when = books.scope.today) {
  const file = await caseFile(books, contractId);
  const { known } = file;
  if (!known?.breach || !isOpen(known.status))
    throw new Conflict(say('disconnection.notForBreach', { contractId }));
  checkSince(known.cutOn!, when, books.scope.today);
  await closeNoticesOf(books, { ...known, earlierLimits: undefined }, when);
  return (await mendCase(file, known.breach.ground, when))!;
}

const mending = z.strictObject({ day: day.optional().describe('Today, if not given') });

const routes = routesFor('/breach-notices', breachNotices, breachNoticeView);

export const breachRoutes = [
  routes.booking({
    summary: 'Send the notice that a cut for a breach other than debt needs, with the time to mend it',
    body: fields,
    book: warn,
  }),
  routes.step({
    action: 'mending',
    summary: 'Record that a breach is mended, or no longer pursued. Its notice then allows no cut.',
    body: mending,
    step: (books, notice, body) => mend(books, notice, body.day),
  }),
  route({
    method: 'POST',
    path: '/contracts/{id}/mendings',
    summary: 'Record that the breach for which a point is cut off is mended, whether or not it had a notice',
    callers: STAFF,
    params: idInPath,
    body: mending,
    response: caseView,
    handle: (scope, { params, body }) => inBooks(scope, (books) => mendCut(books, params.id, body.day)),
  }),
  routes.read,
  routes.list(),
];
