import { afterReconnection, ownCut } from '../../../domain/accounts/debt/case-endings.ts';
import { cutUnder } from '../../../domain/accounts/debt/connection.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import { closeNoticesOf } from '../breaches/mending.ts';
import type { CaseFile } from './case.ts';
import { caseFile } from './case.ts';
import { chargeReconnection } from './fee.ts';

/** Whoever has taken a cut point over has it reconnected under their own contract, which ends the earlier customer's cut. */
async function fileOfCut(books: Books, file: CaseFile): Promise<CaseFile> {
  const cutId = ownCut(file) ? undefined : cutUnder(file.standing);
  const earlier = file.point.contracts.find(
    ({ id, firstDay }) => id === cutId && firstDay < file.contract.firstDay,
  );
  return earlier ? caseFile(books, earlier.id) : file;
}

export async function reconnect(
  books: Books,
  asked: CaseFile,
  { day: when = asked.today, feeEur }: { day?: Day; feeEur?: string },
) {
  const file = await fileOfCut(books, asked);
  const [own, next] = [ownCut(file), afterReconnection(file, when)];
  file.switchTo(next.status === 'limited' ? 'limited' : 'connected', when);
  if (feeEur) await chargeReconnection(books, asked.contract, feeEur, when);
  if (!own) return next;
  if (next.status === 'reconnected') await closeNoticesOf(books, own, when);
  return file.record({ ...next, ground: next.ground! }, when);
}
