import type { Pack } from '../../domain/terms/pack/pack.ts';
import type { Day } from '../../domain/values/time/days.ts';
import type { Finding } from '../source/places.ts';
import type { Change } from './changes.ts';
import { changesBetween } from './changes.ts';
import { narrowed } from './narrowing.ts';
import { replacesStandIn, tooSoon } from './notice-periods.ts';
import { stranded } from './stranding.ts';

export interface Review {
  changes: Change[];
  /** While there is one, the version cannot be put in force. */
  obstacles: Finding[];
  /** These, like corrections, need a reason. */
  risks: Finding[];
}

/** What putting `after` in force today would do to a tenant that runs on `before`. */
export function review(before: Pack, after: Pack, today: Day): Review {
  const obstacles = [...stranded(before, after, today)];
  const changes = changesBetween(before, after, today).map((change) => {
    const obstacle = tooSoon(before, after, change, today);
    if (obstacle && replacesStandIn(before, after, change)) return { ...change, isCorrection: true };
    if (obstacle) obstacles.push(obstacle);
    return change;
  });
  return { changes, obstacles, risks: [...narrowed(before, after)] };
}
