import { breachGround } from '../../../../domain/contracts/breach.ts';
import type { Case } from '../../../../domain/debt/case.ts';
import { notGoneOut } from '../../../../domain/debt/case.ts';
import { Conflict, invalidField } from '../../../../domain/errors.ts';
import type { Day } from '../../../../domain/time/days.ts';
import { addDays, later } from '../../../../domain/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import type { CaseFile } from '../case.ts';
import type { BreachNotice } from './items.ts';
import { openBreaches } from './items.ts';

type Warning = Pick<BreachNotice, 'sentOn' | 'receivedOn' | 'mendBy'>;

/** The law's notice must have run, and so must the time that the customer was given to mend it. */
export const firstDayAfter = (
  { mendBy, ...warned }: Warning,
  file: Pick<CaseFile, 'firstDayFor'>,
  measure: 'cut' | 'limit' = 'cut',
  from = warned.sentOn,
) => file.firstDayFor(measure, warned, later(from, addDays(mendBy, 1)));

/** Refuses a cut for a breach that neither the terms nor a notice allows on that day. */
export async function allowedBreach(
  books: Books,
  file: CaseFile,
  { measure, breach, when }: { measure: 'cut' | 'limit'; breach?: string; when: Day },
): Promise<Case['breach']> {
  if (!breach) throw invalidField('breach', 'is required, as the ground is a breach');
  const { name, withoutNotice, clause } = breachGround(breach, 'breach', when, books.scope.pack);
  if (withoutNotice) return { ground: breach, name };
  const notices = await openBreaches(books.scope, await books.account(file.customer.id));
  const notice = notices.find((one) => one.contractId === file.contract.id && one.ground === breach);
  if (!notice) throw new Conflict(`a ${measure} under clause ${clause} needs a notice of that breach first`);
  if (notice.unsent) throw notGoneOut(measure);
  const first = firstDayAfter(notice, file, measure, when);
  if (first !== when)
    throw new Conflict(`the notice allows no ${measure} on ${when}: the first day allowed is ${first}`);
  return { ground: breach, name };
}
