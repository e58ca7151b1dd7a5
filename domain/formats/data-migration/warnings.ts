import { doubtOfPostcode } from '../../facts/contracts/postcode.ts';
import { columnOf } from './columns.ts';
import type { DraftRow } from './drafts.ts';
import type { Sheet } from './faults.ts';
import { Faults } from './faults.ts';

const POSTCODE = 'address.postcode';
const MAX_LISTED = 100;

/** What looks like a slip, and does not stop the file. Nothing if there is none. */
export function warningsOf(rows: DraftRow[], sheets: Sheet[]) {
  const warnings = new Faults(sheets);
  for (const { part, values, places } of new Set(rows.flatMap(({ drafts }) => Object.values(drafts)))) {
    const postcode = values[POSTCODE];
    const doubt =
      typeof postcode === 'string' && doubtOfPostcode(postcode, { mayBeAbroad: part !== 'point' });
    if (doubt) warnings.add(places[POSTCODE]!, columnOf(part, POSTCODE), doubt);
  }
  return warnings.count > 0
    ? { warningCount: warnings.count, warnings: warnings.listed.slice(0, MAX_LISTED) }
    : {};
}
