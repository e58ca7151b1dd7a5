import * as z from 'zod';
import type { Outage, Selection } from '../../facts/outages/outage.ts';
import { outageFields } from '../../facts/outages/outage.ts';
import { instantText } from '../../values/time/local-time.ts';

const MAX_VALUES = 10;
const FIELDS = outageFields.keyof();
type Field = z.infer<typeof FIELDS>;

export const logChange = z.object({
  field: FIELDS,
  recorded: z.array(z.string()).describe('Of a list, up to ten items that the log lacks'),
  logged: z.array(z.string()).describe('A stage is its time, a space and its places'),
  isHeld: z.boolean().optional().describe('What is recorded stays'),
});
export type LogChange = z.infer<typeof logChange>;

const timeOf = (time: string) => instantText(Date.parse(time));
const namesIn = ({ substations = [], feeders = [], meteringPoints = [] }: Selection) =>
  [...substations, ...feeders, ...meteringPoints].toSorted().join(', ');

/** Neither the order of a list nor the offset of a time is a difference. */
function valuesOf(outage: Outage, field: Field): string[] {
  if (field === 'restorations')
    return (outage.restorations ?? []).map((stage) => `${timeOf(stage.at)} ${namesIn(stage)}`);
  const values = [outage[field] ?? []].flat().map(String);
  return field.endsWith('At') ? values.map(timeOf) : values;
}

function changeIn(field: Field, recorded: Outage, logged: Outage): LogChange | undefined {
  const [old, next] = [new Set(valuesOf(recorded, field)), new Set(valuesOf(logged, field))];
  const shown = (values: Set<string>) => [...values].slice(0, MAX_VALUES).map((text) => text.slice(0, 500));
  const change = { field, recorded: shown(old.difference(next)), logged: shown(next.difference(old)) };
  return change.recorded.length + change.logged.length > 0 ? change : undefined;
}

export const changesBetween = (recorded: Outage, logged: Outage) =>
  FIELDS.options.flatMap((field) => changeIn(field, recorded, logged) ?? []);

/** Whether the log would put a field back to what someone has corrected it from. */
export const isUndoing = (field: Field, logged: Outage, from: Outage, to: Outage) =>
  changeIn(field, from, to) !== undefined && changeIn(field, from, logged) === undefined;
