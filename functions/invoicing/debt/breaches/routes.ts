import * as z from 'zod';
import { breachFields, breachGround, breachValues } from '../../../../domain/contracts/breach.ts';
import { breachNoticeView } from '../../../../domain/debt/breach-notice.ts';
import { caseView, checkHeld, checkSince, isOpen } from '../../../../domain/debt/case.ts';
import { Conflict, TooLarge, invalidField } from '../../../../domain/errors.ts';
import { day, id } from '../../../../domain/fields.ts';
import { mailReceivedOn } from '../../../../domain/notices/received.ts';
import { addDays } from '../../../../domain/time/days.ts';
import { dayText, placeValues } from '../../../../domain/wording/format.ts';
import { noticeDue } from '../../../../events/notices.ts';
import { findContract } from '../../../contracts/queries.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { advance, bookOnce, idInPath, readRoutes } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { caseFile } from '../case.ts';
import { noticeIdOf } from '../notices.ts';
import { firstDayAfter } from './allowed.ts';
import type { BreachNotice } from './items.ts';
import { BREACH_NOTICE_KIND, breachNotices, openBreaches } from './items.ts';
import { closeNoticesOf, closed, mendCase } from './mending.ts';

const MAX_OPEN = 100;

const fields = z.strictObject({ contractId: id, ...breachFields.shape });

async function warn(books: Books, name: string, body: z.infer<typeof fields>): Promise<BreachNotice> {
  const { scope } = books;
  const { today, pack } = scope;
  const { contractId, ground } = body;
  if (!(await findContract(scope, contractId)))
    throw invalidField('contractId', `there is no contract ${contractId}`);
  const file = await caseFile(books, contractId);
  const { customer, point, rules, known } = file;
  checkHeld(file, today);
  const named = breachGround(ground, 'ground', today, pack);
  if (body.mendBy && body.mendBy < today) throw invalidField('mendBy', `has passed: today is ${today}`);
  if (known?.status === 'cut' && known.breach?.ground === ground)
    throw new Conflict(`ground: the point has been cut off for it since ${known.cutOn}`);
  const open = await openBreaches(scope, await books.account(customer.id));
  const same = open.find((one) => one.contractId === contractId && one.ground === ground);
  if (same) throw new Conflict(`ground: notice ${same.id} of ${same.madeOn} on this ground is still open`);
  if (open.length >= MAX_OPEN)
    throw new TooLarge(`a customer may have ${MAX_OPEN} open notices of a breach at most`);

  const days = { sentOn: today, receivedOn: mailReceivedOn(pack, today) };
  const mendBy = body.mendBy ?? addDays(file.firstDayFor('limit', days, today), -1);
  const earliestDay = firstDayAfter({ ...days, mendBy }, file);
  const noticeId = noticeIdOf(customer, BREACH_NOTICE_KIND, [name]);
  const values = {
    ...placeValues(point),
    ...breachValues({ ...body, mendBy }, 'ground', today, pack),
    earliestDay: dayText(earliestDay),
    act: rules.act,
  };
  books.announce(noticeDue.of({ id: noticeId, kind: BREACH_NOTICE_KIND, customerId: customer.id, values }));
  await books.change(customer.id, ({ breachIds = [] }) => ({ breachIds: [...breachIds, name] }));
  const place = { customerId: customer.id, meteringPointEic: point.eic };
  const notice = { noticeId, madeOn: today, unsent: true, ...days, mendBy, earliestDay };
  return { id: name, ...body, ...place, name: named.name, ...notice, status: 'open' };
}

async function mend(books: Books, notice: BreachNotice, when = books.scope.today): Promise<BreachNotice> {
  if (notice.status === 'mended') return notice;
  checkSince(notice.madeOn, when, books.scope.today);
  await mendCase(books, await caseFile(books, notice.contractId), notice.ground, when);
  return closed(books, notice, when);
}

async function mendCut(books: Books, contractId: string, when = books.scope.today) {
  const file = await caseFile(books, contractId);
  const { known } = file;
  if (!known?.breach || !isOpen(known.status))
    throw new Conflict(`contract ${contractId} is not cut off or limited for a breach`);
  checkSince(known.cutOn!, when, books.scope.today);
  await closeNoticesOf(books, { ...known, earlierLimits: undefined }, when);
  return (await mendCase(books, file, known.breach.ground, when))!;
}

const mending = z.strictObject({ day: day.optional().describe('Today, if not given') });

const common = { callers: STAFF, params: idInPath, response: breachNoticeView } as const;

export const breachRoutes = [
  route({
    ...common,
    method: 'PUT',
    path: '/breach-notices/{id}',
    summary: 'Send the notice that a cut for a breach other than debt needs, with the time to mend it',
    body: fields,
    handle: async (scope, { params, body }) =>
      breachNoticeView.parse(
        await bookOnce(scope, { collection: breachNotices, id: params.id, request: body }, (books) =>
          warn(books, params.id, body),
        ),
      ),
  }),
  route({
    ...common,
    method: 'POST',
    path: '/breach-notices/{id}/mending',
    summary: 'Record that a breach is mended, or no longer pursued. Its notice then allows no cut.',
    body: mending,
    handle: async (scope, { params, body }) =>
      breachNoticeView.parse(
        await advance(scope, breachNotices, params.id, (books, notice) => mend(books, notice, body.day)),
      ),
  }),
  route({
    ...common,
    method: 'POST',
    path: '/contracts/{id}/mendings',
    summary: 'Record that the breach for which a point is cut off is mended, whether or not it had a notice',
    body: mending,
    response: caseView,
    handle: (scope, { params, body }) => inBooks(scope, (books) => mendCut(books, params.id, body.day)),
  }),
  ...readRoutes('/breach-notices', breachNotices, breachNoticeView),
];
