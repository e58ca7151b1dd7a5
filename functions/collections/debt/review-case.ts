import { afterPayment, isLongCut } from '../../../domain/accounts/debt/case-endings.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import { dayText } from '../../../domain/values/format.ts';
import type { Translated } from '../../../domain/values/messages/languages.ts';
import { alertRaised } from '../../../events/notices.ts';
import { serviceRequested } from '../../../events/outages.ts';
import type { Books } from '../../ledger/books.ts';
import { sha256 } from '../../platform/hash.ts';
import type { CaseFile } from './case.ts';
import { caseFile } from './case.ts';

export const reconnectionId = ({ id, cutOn, breach }: Case) =>
  `reconnection-${sha256(`${id} ${cutOn}${breach?.ground ?? ''}`).slice(0, 16)}`;

/** Raises an alert, and starts the service deadline. */
export function askForReconnection(books: Books, { known, keptCutFor }: CaseFile, why: Translated): void {
  const { id: contractId, meteringPointEic, earlierLimits } = known!;
  const id = reconnectionId(known!);
  const since = earlierLimits?.at(-1)?.cutOn;
  const [et, en] = since
    ? [` Alates ${dayText(since).et} kehtiv piirang jääb.`, ` The limit of ${dayText(since).en} stays.`]
    : ['', ''];
  const text = keptCutFor
    ? {
        et: `${why.et}: märkige oma katkestus lõppenuks, kuid jätke mõõtepunkt ${meteringPointEic} müüja taotlusel katkestatuks.`,
        en: `${why.en}: record the end of your own cut, but leave ${meteringPointEic} cut off for its seller.`,
      }
    : {
        et: `${why.et}: taastage ühendus mõõtepunktis ${meteringPointEic}.${et}`,
        en: `${why.en}: reconnect ${meteringPointEic}.${en}`,
      };
  books.announce(
    serviceRequested.of({ id, kind: 'reconnection', meteringPointEic, receivedOn: books.scope.today }),
    alertRaised.of({ id, kind: 'reconnection', text, path: `/disconnections/${contractId}` }),
  );
}

/** Paying ends a case. Where the point is already cut off, it starts the time for reconnecting it. */
export async function reviewCase(books: Books, contractId: string): Promise<void> {
  const file = await caseFile(books, contractId);
  const { known, rules, today } = file;
  const next = afterPayment(file);
  if (next) {
    await file.record(next);
    if (next.ground === 'debt' && next.cutOn)
      askForReconnection(books, file, { et: 'Võlg on tasutud', en: 'The debt is paid' });
  } else if (known && isLongCut(known, today) && rules.termination) {
    const { meteringPointEic, mayEndFrom } = known;
    const path = `/disconnections/${contractId}`;
    const { afterDaysCut, noticeDays } = rules.termination;
    const text = {
      et: `Mõõtepunkt ${meteringPointEic} on olnud katkestatud ${afterDaysCut} päeva. Lepingu võib ${noticeDays} päeva ette teatades üles öelda.`,
      en: `${meteringPointEic} has been cut off for ${afterDaysCut} days. Its contract may be ended on ${noticeDays} days' notice.`,
    };
    books.announce(
      alertRaised.of({ id: `long-cut-${contractId}-${mayEndFrom}`, kind: 'long-cut', text, path }),
    );
  }
}
