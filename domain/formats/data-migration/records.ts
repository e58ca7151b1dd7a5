import { checkPackage } from '../../facts/contracts/contract.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { eic, id } from '../../values/fields.ts';
import { isEic } from '../../values/identifiers.ts';
import type { Message, Wording } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import { messageOf } from '../../values/messages/schema-faults.ts';
import { attempt } from '../tables/faults.ts';
import type { Bodies } from './bodies.ts';
import { STAND_INS, bodyOf, valueAt } from './bodies.ts';
import type { Part } from './columns.ts';
import { LINKS, columnOf } from './columns.ts';
import { completer, profileKinds } from './defaults.ts';
import type { Draft, DraftRow } from './drafts.ts';
import type { Faults, Place } from './faults.ts';
import type { Values } from './rows.ts';

export interface MovedRecord<Name extends Part = Part> extends Place {
  part: Name;
  id: string;
  /** Absent where the file only names the record, which must then exist. */
  body?: Bodies[Name];
  /** The fields that the file gives. One that exists already must agree on these. */
  stated: string[];
  /** It has a fault that has been told, and what depends on it cannot be checked. */
  isBroken?: boolean;
}

/** The records that a row brings, each after those that it needs. It is saved whole or not at all. */
export type Entry = MovedRecord[];

const LINK_LIST = Object.entries(LINKS);

export const nameOf = ({ part, id: key }: { part: Part; id: string }) => `${part} ${key}`;

/** The records that this one names. */
export function needsOf(record: { part: Part; id: string; body?: Values }): { part: Part; id: string }[] {
  const values: Values = record.part === 'reading' ? { meteringPointEic: record.id } : (record.body ?? {});
  return LINK_LIST.flatMap(([field, part]) =>
    typeof values[field] === 'string' ? [{ part, id: values[field] }] : [],
  );
}

export function entriesOf(rows: DraftRow[], pack: Pack, faults: Faults): Entry[] {
  const completed = completer(pack, rows);
  const left = new Map(
    rows.flatMap(({ drafts }) => Object.values(drafts)).map((draft) => [nameOf(draft), draft]),
  );
  // A main meter's contract may have any package, which is known only once its building is.
  const buildingsByMeter = Map.groupBy(
    [...left.values()].filter(({ values }) => values.mainMeterEic),
    ({ values }) => nameOf({ part: 'point', id: String(values.mainMeterEic) }),
  );
  const take = (name: string): Entry => {
    const draft = left.get(name);
    if (!draft) return [];
    left.delete(name);
    const needs = [...needsOf({ ...draft, body: draft.values }), ...(buildingsByMeter.get(name) ?? [])];
    const needed = needs.flatMap((need) => take(nameOf(need)));
    return [...needed, recordOf(draft, completed(draft), pack, faults)];
  };
  // Given reference numbers are claimed first, so that none is drawn for another customer meanwhile.
  const drawsNumber = ({ drafts }: DraftRow) => Number(!drafts.customer?.values.referenceNumber);
  return rows
    .toSorted((one, other) => drawsNumber(one) - drawsNumber(other))
    .map(({ drafts }) => Object.values(drafts).flatMap((draft) => take(nameOf(draft))));
}

const NAMED_BY_EIC: Part[] = ['seller', 'point', 'reading'];

function recordOf(draft: Draft, values: Values, pack: Pack, faults: Faults): MovedRecord {
  const { part, places } = draft;
  const given = Object.keys(draft.values).filter((field) => draft.values[field] !== undefined);
  const { sheet, line } = places[given[0] ?? 'id']!;
  const record = { part, id: draft.id, sheet, line, stated: [] };

  const told = new Set<string>();
  const tell = (field: string, detail: Wording) => {
    // A cell that could not be read, a borrowed value and another record's id each have their fault elsewhere.
    const isBorrowed = values[field] !== undefined && draft.values[field] === undefined;
    const isOthersId = values[field] !== undefined && columnOf(part, field)?.field === 'id';
    const isElsewhere = values[field] === null || isBorrowed || isOthersId;
    if (!told.has(field) && !isElsewhere) faults.add(places[field] ?? record, columnOf(part, field), detail);
    told.add(field);
  };

  const idFault = (NAMED_BY_EIC.includes(part) ? eic : id).safeParse(draft.id).error?.issues[0];
  const mayEchoEic =
    part === 'reading' || ('meteringPointEic' in values && !isEic(String(values.meteringPointEic)));
  if (idFault && !mayEchoEic) tell('id', messageOf(idFault));
  if (given.length === 0) return { ...record, isBroken: Boolean(idFault) };

  if (part === 'contract') checkTerms(values, pack, tell);
  const body = bodyOf(part, values, (field, detail) =>
    tell(field, field === 'profile' ? unknownProfile(detail, pack) : detail),
  ) as MovedRecord['body'];
  if (idFault || !body || told.has('package') || told.has('firstDay')) {
    return { ...record, body: STAND_INS[part], isBroken: Boolean(idFault) || !STAND_INS[part] };
  }
  return {
    ...record,
    body,
    stated: given.filter((field) => !told.has(field) && valueAt(body, field) === values[field]),
  };
}

/** The schema takes a name that no profile has for a faulty id. */
const unknownProfile = (detail: Message, pack: Pack) =>
  say('customerSheet.unknownProfile', {
    detail,
    choices: profileKinds(pack).map(([code, { name }]) => named(code, name)),
  });

/** Saving checks these too, but is not reached if the contract or its point has another fault. */
function checkTerms(
  { package: chosen, firstDay }: Values,
  pack: Pack,
  tell: (field: string, detail: Wording) => void,
) {
  if (firstDay === undefined) tell('firstDay', say('input.required'));
  if (typeof chosen !== 'string') return;
  const from = typeof firstDay === 'string' ? firstDay : pack.priceLists.at(-1)!.from;
  attempt(
    () => checkPackage({ package: chosen, firstDay: from }, undefined, pack),
    ({ faults }) => tell('package', faults[0]!.detail),
  );
}
