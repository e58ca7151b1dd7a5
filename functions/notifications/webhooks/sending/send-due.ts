import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { FIRST_RETRY_MS, causeOfDeath, troubleAfter } from '../../../../domain/formats/webhooks/retries.ts';
import { MINUTE_MS } from '../../../../domain/values/time/days.ts';
import { isClaimed } from '../../../platform/claims.ts';
import type { Scope } from '../../../platform/scope.ts';
import { replace } from '../../../platform/table/collection.ts';
import { unlessConflict } from '../../../platform/table/retry.ts';
import { finishInTime } from '../../../platform/time-budget.ts';
import { isSandbox } from '../../../tenancy/queries.ts';
import { progresses } from '../items.ts';
import { attempt } from './attempt.ts';
import type { Round } from './due.ts';
import { nextRound } from './due.ts';
import { pauseDead } from './pause.ts';
import { roundWrites } from './record.ts';

/** Longer than a round can take, so that only a worker that has died loses its claim. */
const CLAIM_MS = MINUTE_MS;

/** After this many failures in a row an endpoint gets one round a minute, and not its whole backlog. */
const REST_AFTER_FAILURES = 30;

const clockOf = (scope: Scope) => (isSandbox(scope.tenant) ? scope.now : Date.now());

/** Sends all that is due to a seller's endpoint, unless another worker is at it. */
export async function sendDue(scope: Scope, sellerEic: string): Promise<void> {
  let retryAt = 0;
  async function goesOn(): Promise<boolean> {
    // Each round ends with another look, which finds what a worker that met the claim has left.
    const round = await nextRound(scope, sellerEic, clockOf(scope));
    if (round && isClaimed(scope, round.stored?.data.claim?.at, CLAIM_MS)) return false;
    if (round) {
      const hasFirstRetries = await send(scope, round);
      if (hasFirstRetries && !isSandbox(scope.tenant)) retryAt = Date.now() + FIRST_RETRY_MS;
    } else if (Date.now() < retryAt) {
      // Ticks are too far apart for the first retry, so it is waited for here.
      await sleep(Math.min(1000, retryAt - Date.now()));
    } else if (retryAt > 0) retryAt = 0;
    else return false;
    return true;
  }
  await unlessConflict(finishInTime(scope, goesOn));
}

/** Nothing counts as tried until its outcome is recorded, so a round that is cut short is sent again. */
async function send(scope: Scope, round: Round): Promise<boolean> {
  const { table } = scope;
  const key = progresses.key(round.sellerEic);
  const claim = { id: randomUUID(), at: Date.now() };
  const before = round.stored?.data ?? { ...round.progress, cursor: 0 };
  await table.commit([replace(key, round.stored, { ...before, claim })]);

  const attempts = await attempt(scope, round.endpoint.data, round.events);
  const now = clockOf(scope);
  const trouble = troubleAfter(round.progress.trouble, attempts, now);
  const death = causeOfDeath(trouble, attempts, now);
  const needsRest = attempts.length > 0 && (trouble?.failures ?? 0) >= REST_AFTER_FAILURES;
  const restsUntil = needsRest ? now + MINUTE_MS : undefined;
  const writes = await roundWrites(scope, round, { attempts, now, isDead: death !== undefined });

  await table.amend(
    key,
    (claimed) =>
      claimed?.claim?.id === claim.id && { data: { ...round.progress, trouble, restsUntil }, writes },
  );
  if (death) await pauseDead(scope, round, death, now);
  const isFirstTry = (sequence: number) =>
    !round.queued.some(({ data }) => data.sequence === sequence && !data.isReplay);
  return (
    !death &&
    !needsRest &&
    round.events.some(({ sequence }, index) => attempts[index]!.error && isFirstTry(sequence))
  );
}
