import * as z from 'zod';
import type { Day } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import type { Connection, MeteringPoint } from './metering-point.ts';

const KINDS = ['feeder', 'substation'] as const;
export type AreaKind = (typeof KINDS)[number];

/** A feeder or a substation, as a part of the network that an outage can name. */
export const areaName = (kind: AreaKind, name: string) => `${kind}:${name}`;

export function partsOfArea(area: string): [kind: AreaKind, name: string] {
  const colon = area.indexOf(':');
  return [area.slice(0, colon) as AreaKind, area.slice(colon + 1)];
}

export const areasOfConnection = (connection: Connection) =>
  KINDS.flatMap((kind) => (connection[kind] ? areaName(kind, connection[kind]) : []));

/** Whether a point is in one area, from day to day. */
export const staySchema = z.array(
  z.object({ validFrom: z.string().optional(), connectedOn: z.string().optional(), inside: z.boolean() }),
);
export type Stay = z.infer<typeof staySchema>;

export const stayIn = (area: string, { history }: MeteringPoint): Stay =>
  history.map((one) => ({
    validFrom: one.validFrom,
    connectedOn: one.connectedOn,
    inside: areasOfConnection(one).includes(area),
  }));

export function isInsideOn(stay: Stay, day: Day): boolean {
  const { inside, connectedOn = day } = factOn(stay, day);
  return inside && connectedOn <= day;
}
