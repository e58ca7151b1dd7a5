import type { Pack } from '../../domain/terms/pack/pack.ts';
import { packageName } from '../../domain/terms/pack/references.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { inForce } from '../../domain/values/time/periods.ts';
import type { Finding } from '../source/places.ts';

/**
 * Any package of the version in force may have a contract, begun on any day of its list. Each of those must still
 * have a price on its first day; from there on, a valid pack's `retires` lead it from list to list.
 */
export function* stranded(before: Pack, after: Pack, today: Day): Generator<Finding> {
  for (const lost of before.commodities.filter((one) => !after.commodities.includes(one))) {
    yield { path: ['commodities'], detail: say('packVersion.dropsCommodity', { commodity: lost }) };
  }
  const first = before.priceLists[0]!.from;
  if (after.priceLists[0]!.from > first) {
    yield {
      path: ['priceLists', 0],
      detail: say('packVersion.dropsEarlierLists', { firstDay: first }),
    };
    return;
  }
  const days = new Set([...before.priceLists, ...after.priceLists].map(({ from }) => from));
  for (const firstDay of [...days].toSorted()) {
    const list = inForce(after.priceLists, firstDay)!;
    const lost = Object.keys(inForce(before.priceLists, firstDay)?.packages ?? {}).filter(
      (id) =>
        !Object.hasOwn(list.packages, id) && !(firstDay > today && Object.hasOwn(list.retires ?? {}, id)),
    );
    if (lost.length === 0) continue;
    yield {
      path: ['priceLists', after.priceLists.indexOf(list)],
      detail: say('packVersion.dropsPackages', {
        packages: lost.map((id) => packageName(before, id)),
        firstDay,
      }),
    };
  }
}
