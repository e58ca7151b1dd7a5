import type * as z from 'zod';
import type { Case } from '../../../domain/debt/case.ts';
import { caseView, checkSince, heading, isOpen, isSettled, limitsBut } from '../../../domain/debt/case.ts';
import { Conflict } from '../../../domain/errors.ts';
import type { Day } from '../../../domain/time/days.ts';
import { serviceDone } from '../../../events/outages.ts';
import type { Books } from '../ledger/books.ts';
import { closeNoticesOf } from './breaches/mending.ts';
import type { CaseFile } from './case.ts';
import { reconnectionId } from './review-case.ts';

/** A seller's cut has none of the operator's grounds. */
export const reconnectionView = caseView.partial({ ground: true });

export async function reconnect(
  books: Books,
  file: CaseFile,
  { day: when = books.scope.today }: { day?: Day },
): Promise<z.infer<typeof reconnectionView>> {
  const { known, contract, keptCutFor, leftCut } = file;
  const own = known?.cutOn && isOpen(known.status) ? known : undefined;
  const cutOn = own?.cutOn ?? leftCut?.cutOn;
  if (!cutOn) {
    const why = keptCutFor
      ? `is cut off for seller ${keptCutFor}, which asks for the reconnection`
      : 'is not cut off or limited';
    throw new Conflict(`contract ${contract.id} ${why}`);
  }
  checkSince(cutOn, when, books.scope.today);
  const limit = own && isSettled(own) ? own.earlierLimits?.at(-1) : undefined;
  file.switchTo(limit ? 'limited' : 'connected', when);
  const ended = { status: 'reconnected', cutOn, reconnectedOn: when } as const;
  // The operator's own case, which may be at its notice, has no part in a seller's cut.
  if (!own) return { ...heading(file), ...ended };
  if (isSettled(own)) books.announce(serviceDone.of({ id: reconnectionId(own), doneOn: when }));
  if (limit) return file.record(backTo(limit, own));
  await closeNoticesOf(books, own, when);
  return file.record({ ...own, ...ended, keptCutFor, earlierLimits: undefined, mayEndFrom: undefined });
}

function backTo(limit: NonNullable<Case['earlierLimits']>[number], own: Case): Case {
  const { id: contractId, customerId, meteringPointEic, notice, hardship, earliestDay, lastCutOn } = own;
  return {
    id: contractId,
    customerId,
    meteringPointEic,
    status: 'limited',
    lastCutOn,
    ...limit,
    ...(!own.paidOn && { notice, hardship, earliestDay }),
    earlierLimits: limitsBut(own.earlierLimits, (one) => one === limit),
  };
}
