import { afterPayment, isLongCut } from '../../../domain/accounts/debt/case-endings.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { serviceRequested } from '../../../events/outages.ts';
import type { Books } from '../../ledger/books.ts';
import { sha256 } from '../../platform/hash.ts';
import type { CaseFile } from './case.ts';
import { caseFile } from './case.ts';

export const reconnectionId = ({ id, cutOn, breach }: Case) =>
  `reconnection-${sha256(`${id} ${cutOn}${breach?.ground ?? ''}`).slice(0, 16)}`;

/** Raises an alert, and starts the service deadline. */
export function askForReconnection(books: Books, { known, keptCutFor }: CaseFile, why: Message): void {
  const { id: contractId, meteringPointEic, earlierLimits } = known!;
  const id = reconnectionId(known!);
  const since = earlierLimits?.at(-1)?.cutOn;
  const about = { why, eic: meteringPointEic };
  const reconnect = since
    ? say('alert.reconnectToLimit', { ...about, since })
    : say('alert.reconnect', about);
  const said = keptCutFor ? say('alert.endOwnCut', about) : reconnect;
  books.announce(
    serviceRequested.of({ id, kind: 'reconnection', meteringPointEic, receivedOn: books.scope.today }),
    alertRaised.of({ id, kind: 'reconnection', path: `/disconnections/${contractId}`, ...saying(said) }),
  );
}

/** Paying ends a case. Where the point is already cut off, it starts the time for reconnecting it. */
export async function reviewCase(books: Books, contractId: string): Promise<void> {
  const file = await caseFile(books, contractId);
  const { known, rules, today } = file;
  const next = afterPayment(file);
  if (next) {
    await file.record(next);
    if (next.ground === 'debt' && next.cutOn) askForReconnection(books, file, say('reconnection.debtPaid'));
  } else if (known && isLongCut(known, today) && rules.termination) {
    const { meteringPointEic, mayEndFrom } = known;
    const path = `/disconnections/${contractId}`;
    const { afterDaysCut, noticeDays } = rules.termination;
    const said = say('alert.longCut', { eic: meteringPointEic, afterDaysCut, noticeDays });
    books.announce(
      alertRaised.of({ id: `long-cut-${contractId}-${mayEndFrom}`, kind: 'long-cut', path, ...saying(said) }),
    );
  }
}
