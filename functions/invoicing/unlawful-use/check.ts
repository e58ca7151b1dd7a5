import type { Finding } from '../../../domain/charges/checks/finding.ts';
import { countedIn } from '../../../domain/charges/unlawful-use/quantity.ts';
import { unitName } from '../../../domain/charges/wording/measures.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { kiloText, thousandthsOf } from '../../../domain/values/money.ts';
import { totalOfNumbers } from '../../../domain/values/shares.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, monthOf } from '../../../domain/values/time/days.ts';
import { intersection, periodOf } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import type { FactSource } from '../pricing/fact-source.ts';
import { monthsAt } from './assess.ts';
import type { UnlawfulUse } from './items.ts';
import { unlawfulUses } from './items.ts';

/** In Wh or litres. */
const NEGLIGIBLE = 1000;

/** By point: the claims whose days a month's run can still bill or correct. */
export async function claimsWithinReach({ table, pack, today }: Scope, month: Month) {
  const since = addMonths(month, -termsOn(pack, today).corrections.reachMonths);
  const claims = (await table.all(unlawfulUses)).filter(
    ({ status, firstDay, lastDay }) =>
      status === 'charged' && monthOf(firstDay) <= month && monthOf(lastDay) >= since,
  );
  return Map.groupBy(claims, ({ meteringPointEic }) => meteringPointEic);
}

/** A claim is a fixed sum, so use that a contract comes to pay for afterwards would be billed twice. */
export async function checkClaim(
  source: FactSource,
  point: PointRecord,
  claim: UnlawfulUse,
): Promise<Finding[]> {
  const counted = (await monthsAt(source, point, claim)).map(
    (facts) => countedIn(facts, intersection(periodOf(facts.month), claim)!, source.scope.pack)[0],
  );
  const added = totalOfNumbers(counted) - thousandthsOf(claim.deducted);
  if (added < NEGLIGIBLE) return [];
  const { id, unit } = claim;
  const detail = say('finding.claimedTwice', { quantity: kiloText(added), unit: unitName(unit), id });
  return [{ kind: 'claimed-twice', detail }];
}
