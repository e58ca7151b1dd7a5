import { customerDaysAt } from '../../../domain/accounts/self-service/days.ts';
import type { Supply } from '../../../domain/facts/contracts/supply.ts';
import { consentedDaysAt, sellerDaysAt, suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Period } from '../../../domain/values/time/periods.ts';
import { contains } from '../../../domain/values/time/periods.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { HttpRefusal, found } from '../../platform/http/problem.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import type { PointRecord } from '../items.ts';
import { points, sellerSupplies } from '../items.ts';

/** Staff may ask about any days. A seller or a customer may ask about their own, and to them no other point exists. */
export async function pointForCaller(
  { table, caller, today }: Scope,
  code: string,
  asked: Period,
): Promise<PointRecord> {
  const point = await table.find(points.key(code));
  if (caller?.role !== 'seller' && caller?.role !== 'customer')
    return found(point, say('point.unknown', { eic: code }));
  const held = caller.role === 'seller' ? 'supply' : 'contract';
  const daysAt = (known: PointRecord) =>
    caller.role === 'seller'
      ? [...sellerDaysAt(known, caller.sellerEic!), ...consentedDaysAt(known, caller.sellerEic!, today)]
      : customerDaysAt(known, caller.customerId!);
  const own = point ? daysAt(point) : [];
  if (own.some((days) => contains(days, asked))) return point!;
  found(own[0], say('point.unknown', { eic: code }));
  const periods = own.map(({ firstDay, lastDay }) =>
    lastDay ? say('days.fromTo', { firstDay, lastDay }) : say('days.from', { firstDay }),
  );
  throw new HttpRefusal(
    403,
    say('point.outsideOwnDays', {
      held,
      periods: periods.reduce((one, other) => say('days.either', { one, other })),
    }),
  );
}

export interface Served {
  supply: Supply;
  point: PointRecord;
}

/** A step through a seller's supplies as they are served, each with its point. */
export async function servedSupplies(
  storage: Storage,
  sellerEic: string,
  { meteringPoint, limit }: { meteringPoint?: string; limit: number },
  after: string | undefined,
): Promise<{ items: Served[]; next?: string }> {
  checkOwnSeller(storage, sellerEic);
  const { table } = storage;
  const servedAt = (point?: PointRecord) =>
    point
      ? suppliesAt(point).flatMap((supply) => (supply.sellerEic === sellerEic ? { supply, point } : []))
      : [];
  if (meteringPoint) return { items: servedAt(await table.find(points.key(meteringPoint))) };
  const { items, next } = await table.page(sellerSupplies.of(sellerEic), { limit, after });
  const records = await table.findMany(
    points,
    items.map(({ data }) => data.meteringPointEic),
  );
  return {
    items: items.flatMap(({ data }) =>
      servedAt(records.get(data.meteringPointEic)).filter(({ supply }) => supply.id === data.id),
    ),
    next,
  };
}
