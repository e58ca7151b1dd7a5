import { say } from '../../values/messages/message.ts';
import type { Part } from './columns.ts';
import { columnOf } from './columns.ts';
import type { DraftRow } from './drafts.ts';
import type { Faults, Place } from './faults.ts';
import type { Values } from './rows.ts';

/** What a row says of its point. None of it is checked on a row that only repeats the point. */
export const AT_POINT: Part[] = ['point', 'contract', 'supply', 'reading'];

const endsBefore = ({ lastDay }: Values, { firstDay }: Values) =>
  typeof lastDay === 'string' && typeof firstDay === 'string' && lastDay < firstDay;

/** Of a point's earlier rows, the one that a row repeats. Contracts that follow each other are no repeat. */
export const repeatedRow = (earlier: DraftRow[], terms: Values | undefined) =>
  earlier.find(({ drafts: { contract } }) => {
    if (!contract || !terms || contract.id === terms.id) return true;
    return !endsBefore(contract.values, terms) && !endsBefore(terms, contract.values);
  });

export const tellDuplicate = (faults: Faults, place: Place, repeated: Place) =>
  faults.add(
    place,
    columnOf('point', 'id'),
    say('customerSheet.duplicatePoint', { where: faults.nameOf(repeated, place) }),
  );
