import { remembered } from '../../values/cache.ts';
import { quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Part } from './columns.ts';
import { PARTS, columnOf } from './columns.ts';
import { AT_POINT, repeatedRow, tellDuplicate } from './duplicates.ts';
import type { Faults, Place } from './faults.ts';
import type { ReadRow, Values } from './rows.ts';
import { about, shown } from './shown.ts';

/** All that the file says of one record, on however many rows. */
export interface Draft {
  part: Part;
  id: string;
  values: Values;
  /** Where each value was first given. `id` has the record's first row. */
  places: Record<string, Place>;
}

/** The drafts that a row names. Rows that name the same record share its draft. */
export interface DraftRow extends Place {
  drafts: Partial<Record<Part, Draft>>;
}

/** A customer with two points has two rows. Its details may stand on either or on both, but must not differ. */
export function gatherDrafts(rows: ReadRow[], faults: Faults): DraftRow[] {
  const known = new Map<string, Draft>();
  const rowsByPoint = new Map<unknown, DraftRow[]>();
  return rows.map(({ sheet, line, parts }) => {
    const row: DraftRow = { sheet, line, drafts: {} };
    const linked = withLinks(parts, (part) => faults.add(row, columnOf(part, 'id'), say('input.required')));
    const knownOf = (part: Part) => known.get(`${part} ${String(linked[part]?.id)}`);
    const atPoint = linked.point?.id ? remembered(rowsByPoint, linked.point.id, () => []) : [];
    const isAtOdds = AT_POINT.some((part) => clashes(knownOf(part), linked[part]).length > 0);
    const repeated =
      isAtOdds &&
      repeatedRow(atPoint, linked.contract && { ...knownOf('contract')?.values, ...linked.contract });
    if (repeated) tellDuplicate(faults, row, repeated);
    else atPoint.push(row);
    for (const part of PARTS) {
      const { id, ...values } = linked[part] ?? {};
      if (typeof id !== 'string' || (repeated && AT_POINT.includes(part))) continue;
      const name = `${part} ${id}`;
      row.drafts[part] = remembered(known, name, () => ({ part, id, values: {}, places: { id: row } }));
      merge(row.drafts[part], values, row, faults);
    }
    return row;
  });
}

/** Gives each of a row's records its id, and the ids of those beside it. An id that is lacking is null. */
function withLinks(parts: ReadRow['parts'], tellLacking: (part: Part) => void): ReadRow['parts'] {
  const { customer, seller, building, point, contract, supply, reading } = parts;
  const idOf = (part: Part, isNeeded: unknown) => {
    const id = parts[part]?.id as string | null | undefined;
    if (isNeeded && id === undefined) tellLacking(part);
    return id ?? null;
  };
  const customerId = idOf('customer', customer ?? contract);
  const meteringPointEic = idOf('point', point ?? contract ?? supply ?? reading);
  const buildingId = idOf('building', building);
  const sellerEic = idOf('seller', seller ?? supply);
  const idFrom = (firstDay: unknown, fallback: string) =>
    meteringPointEic && `${meteringPointEic}.${typeof firstDay === 'string' ? firstDay : fallback}`;

  // A customer beside a point means a contract, so one whose cells were forgotten is asked for.
  const terms = contract ?? (customer && point && {});
  const supplyFrom = supply?.firstDay === undefined ? terms?.firstDay : supply.firstDay;
  const hasSupply = supply ?? (seller && point);
  return {
    customer,
    seller,
    building,
    point: point && { ...point, ...(building && { buildingId }) },
    contract: terms && { id: idFrom(terms.firstDay, 'undated'), ...terms, customerId, meteringPointEic },
    supply: hasSupply && {
      id: idFrom(supplyFrom, 'undated'),
      ...supply,
      firstDay: supplyFrom,
      sellerEic,
      meteringPointEic,
    },
    reading: reading && { ...reading, id: meteringPointEic },
  };
}

const isRead = (value: unknown) => value !== undefined && value !== null;

/** The values that differ from those of earlier rows. */
const clashes = (draft: Draft | undefined, values: Values = {}) =>
  Object.entries(values).filter(
    ([field, value]) => isRead(value) && isRead(draft?.values[field]) && draft?.values[field] !== value,
  );

function merge(draft: Draft, values: Values, place: Place, faults: Faults): void {
  const { part, id, places } = draft;
  for (const [field, value] of clashes(draft, values)) {
    const detail = say('customerSheet.differsFromRow', {
      ...about(part, quoted(id)),
      here: shown(part, field, value),
      earlier: shown(part, field, draft.values[field]),
      where: faults.nameOf(places[field]!, place),
    });
    faults.add(place, columnOf(part, field), detail);
  }
  for (const [field, value] of Object.entries(values)) {
    if (draft.values[field] !== undefined) continue;
    draft.values[field] = value;
    places[field] = place;
  }
}
