import type * as z from 'zod';
import { Refusal } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import { saying } from '../../events/notices.ts';
import type { serviceMarkedDone } from '../../events/outages.ts';
import { serviceReopened } from '../../events/outages.ts';
import { findPoint } from '../contracts/queries.ts';
import { inBooks } from '../ledger/books.ts';
import type { Scope } from '../platform/scope.ts';
import { answered } from './connection-requests/answer.ts';
import { byDeadline, openRequests, requests } from './connection-requests/items.ts';
import { takeStep } from './connection-requests/steps.ts';
import { caseFile, standingAt } from './debt/case.ts';
import { findConnection } from './debt/connection.ts';
import { keepAlert, keepAlertIn } from './debt/kept-alerts.ts';
import { reconnect } from './debt/reconnect.ts';
import { taskId } from './debt/tasks.ts';

type Marked = z.infer<typeof serviceMarkedDone.schema>;

async function closeRequest(scope: Scope, { id, meteringPointEic, doneOn: day }: Marked): Promise<void> {
  const open = await scope.table.findEach(requests, await scope.table.all(openRequests));
  const here = open.filter((one) => one.meteringPointEic === meteringPointEic);
  const request = (await byDeadline(scope, here)).get(id);
  if (request)
    await takeStep(scope, request.id, (before) => answered(scope, before, { status: 'done', day }));
}

async function closeCase(scope: Scope, { id, meteringPointEic: eic, doneOn: day }: Marked): Promise<void> {
  const point = await findPoint(scope, eic);
  const own = point && (await standingAt(scope, point, await findConnection(scope, eic))).own;
  if (!own) return;
  await inBooks(scope, async (books) => {
    const file = await caseFile(books, own.id);
    if (file.task && taskId(file.task) === id) await reconnect(books, file, { day });
  });
}

/** "Done" on a deadline records the work that it was for. Where that is refused, the deadline is open again. */
export async function closeWithDeadline(scope: Scope, marked: Marked): Promise<void> {
  const { id, meteringPointEic: eic, doneOn } = marked;
  try {
    await closeRequest(scope, marked);
    await closeCase(scope, marked);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const said = saying(say('alert.workNotRecorded', { eic, doneOn, reason: error.reason }));
    const path = id.startsWith('seller-') ? '/connection-requests' : '/disconnections';
    const alert = { id: `not-recorded-${id}-${doneOn}`, kind: 'work-not-recorded', path, ...said };
    await inBooks(scope, async (books) => {
      books.announce(serviceReopened.of({ id, doneOn }));
      await keepAlertIn(books, `deadline-${id}`, alert);
    });
  }
}

export const clearNotRecorded = (scope: Scope, { id }: { id: string }) => keepAlert(scope, `deadline-${id}`);
