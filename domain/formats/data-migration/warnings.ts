import type { Customer } from '../../facts/contracts/parties.ts';
import { doubtOfPostcode } from '../../facts/contracts/postcode.ts';
import { cutShort } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { columnOf } from './columns.ts';
import type { Draft, DraftRow } from './drafts.ts';
import type { Sheet } from './faults.ts';
import { Faults } from './faults.ts';

const POSTCODE = 'address.postcode';
const MAX_LISTED = 100;

type Holder = Pick<Customer, 'id' | 'name' | 'code'>;

const draftsIn = (rows: DraftRow[]) => [...new Set(rows.flatMap(({ drafts }) => Object.values(drafts)))];

const customersWithCode = (drafts: Draft[]) =>
  drafts.filter(({ part, values }) => part === 'customer' && typeof values.code === 'string');

export const customerCodesIn = (rows: DraftRow[]) =>
  new Set(customersWithCode(draftsIn(rows)).map(({ values }) => values.code as string));

/** One person may have two customer numbers, but it is more often a slip. */
function warnOfSharedCodes(drafts: Draft[], recorded: Holder[], warnings: Faults): void {
  const holders = Map.groupBy(recorded, ({ code }) => code);
  const column = columnOf('customer', 'code');
  for (const [code, sharing] of Map.groupBy(customersWithCode(drafts), ({ values }) => values.code)) {
    const first = sharing[0]!;
    const ids = new Set(sharing.map(({ id }) => id));
    const holder = holders.get(code as string)?.find(({ id }) => !ids.has(id));
    if (holder)
      warnings.add(
        first.places.code!,
        column,
        say('customerSheet.codeAlreadyRecorded', { id: holder.id, name: holder.name }),
      );
    for (const { places } of sharing.slice(1)) {
      const where = warnings.nameOf(first.places.code!, places.code!);
      warnings.add(
        places.code!,
        column,
        say('customerSheet.codeOnOtherRow', { id: cutShort(first.id), where }),
      );
    }
  }
}

/** What looks like a slip, and does not stop the file. Nothing if there is none. */
export function warningsOf(rows: DraftRow[], sheets: Sheet[], recorded: Holder[]) {
  const [warnings, drafts] = [new Faults(sheets), draftsIn(rows)];
  warnOfSharedCodes(drafts, recorded, warnings);
  for (const { part, values, places } of drafts) {
    const postcode = values[POSTCODE];
    const doubt =
      typeof postcode === 'string' && doubtOfPostcode(postcode, { mayBeAbroad: part !== 'point' });
    if (doubt) warnings.add(places[POSTCODE]!, columnOf(part, POSTCODE), doubt);
  }
  return warnings.count > 0
    ? { warningCount: warnings.count, warnings: warnings.listed.slice(0, MAX_LISTED) }
    : {};
}
