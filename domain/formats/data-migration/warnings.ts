import { unusedOfBuilding, unusedOfContract, unusedOfPoint } from '../../facts/contracts/no-effect.ts';
import type { Customer } from '../../facts/contracts/parties.ts';
import { doubtOfPostcode } from '../../facts/contracts/postcode.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { cutShort } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Bodies } from './bodies.ts';
import { columnOf } from './columns.ts';
import type { Draft, DraftRow } from './drafts.ts';
import type { Sheet } from './faults.ts';
import { Faults } from './faults.ts';
import type { Entry } from './records.ts';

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

/** A contract is judged only where the file has its customer and its point too. */
function warnOfUnused(entries: Entry[], pack: Pack, warnings: Faults): void {
  const records = entries.flat().filter(({ stated }) => stated.length > 0);
  const bodiesOf = <Name extends keyof Bodies>(name: Name) =>
    new Map(records.filter(({ part }) => part === name).map(({ id, body }) => [id, body as Bodies[Name]]));
  const [customers, points] = [bodiesOf('customer'), bodiesOf('point')];
  const unusedOf = ({ part, id, body }: Entry[number]) => {
    if (part === 'building') return unusedOfBuilding(body as Bodies['building'], pack);
    if (part === 'point') return unusedOfPoint(body as Bodies['point'], pack);
    if (part !== 'contract') return [];
    const { firstDay, ...terms } = body as Bodies['contract'];
    const [customer, point] = [customers.get(terms.customerId), points.get(terms.meteringPointEic)];
    return customer && point && firstDay
      ? unusedOfContract(
          { ...terms, id, firstDay },
          { kind: customer.kind, commodity: point.commodity },
          pack,
        )
      : [];
  };
  for (const record of records)
    for (const { field, detail } of unusedOf(record))
      if (record.stated.includes(field)) warnings.add(record, columnOf(record.part, field), detail);
}

/** What looks like a slip, and does not stop the file. Nothing if there is none. */
export function warningsOf(
  { rows, entries, sheets }: { rows: DraftRow[]; entries: Entry[]; sheets: Sheet[] },
  recorded: Holder[],
  pack: Pack,
) {
  const [warnings, drafts] = [new Faults(sheets), draftsIn(rows)];
  warnOfSharedCodes(drafts, recorded, warnings);
  warnOfUnused(entries, pack, warnings);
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
