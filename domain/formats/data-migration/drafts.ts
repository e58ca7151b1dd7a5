import { remembered } from '../../values/cache.ts';
import { quoted } from '../../values/errors.ts';
import type { Part } from './columns.ts';
import { PARTS, columnOf } from './columns.ts';
import type { Faults, Place } from './faults.ts';
import type { ReadRow, Values } from './rows.ts';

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
  return rows.map(({ sheet, line, parts }) => {
    const row: DraftRow = { sheet, line, drafts: {} };
    const linked = withLinks(parts, (part, detail) => faults.add(row, columnOf(part, 'id'), detail));
    for (const part of PARTS) {
      const { id, ...values } = linked[part] ?? {};
      if (typeof id !== 'string') continue;
      const name = `${part} ${id}`;
      row.drafts[part] = remembered(known, name, () => ({ part, id, values: {}, places: { id: row } }));
      merge(row.drafts[part], values, row, faults);
    }
    return row;
  });
}

/** Gives each of a row's records its id, and the ids of those beside it. An id that is lacking is null. */
function withLinks(parts: ReadRow['parts'], tell: (part: Part, detail: string) => void): ReadRow['parts'] {
  const { customer, seller, building, point, contract, supply, reading } = parts;
  const idOf = (part: Part, isNeeded: unknown) => {
    const id = parts[part]?.id as string | null | undefined;
    if (isNeeded && id === undefined) tell(part, 'is required');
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

function merge(draft: Draft, values: Values, place: Place, faults: Faults): void {
  for (const [field, value] of Object.entries(values)) {
    const earlier = draft.values[field];
    if (earlier === undefined) {
      draft.values[field] = value;
      draft.places[field] = place;
    } else if (earlier !== null && value !== null && value !== undefined && earlier !== value) {
      const where = faults.nameOf(draft.places[field]!, place);
      const detail = `${draft.part} ${quoted(draft.id)} has ${shown(value)} here, but ${shown(earlier)} on ${where}`;
      faults.add(place, columnOf(draft.part, field), detail);
    }
  }
}

export const shown = (value: unknown) =>
  typeof value === 'string' ? quoted(value) : (JSON.stringify(value) ?? 'none');
