import { DAY_MS, HOUR_MS, MINUTE_MS, QUARTER_MS } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { pollingAlert } from '../alerts.ts';
import { HubRefusal } from '../hub/faults.ts';
import type { Trouble } from '../items.ts';
import type { Run } from '../run.ts';
import { pollAgreements, readJointAgreements } from './agreements.ts';
import { followOpenRequests, pollRequests } from './requests.ts';

/** A little under an hour, so that a tick that comes a moment early still counts. */
const INTERVAL_MS = HOUR_MS - MINUTE_MS;

/** One that the hub refuses, such as for a right that the credentials lack, does not hold up the others. */
export async function poll(run: Run): Promise<void> {
  const { now, pack } = run.scope;
  if ((run.progress.pollAt ?? 0) > now) return;
  let pollTrouble: Trouble | undefined;
  for (const commodity of pack.commodities) {
    for (const step of [followOpenRequests, pollRequests, pollAgreements, readJointAgreements]) {
      await step(run, commodity).catch((error: unknown) => {
        if (!(error instanceof HubRefusal)) throw error;
        pollTrouble = { at: instantText(now), detail: error.reason.message };
      });
    }
  }
  const polledAt = pollTrouble ? run.progress.polledAt : now;
  await run.advance({ pollTrouble, polledAt, pollAt: now + (pollTrouble ? QUARTER_MS : INTERVAL_MS) });
}

/** Days before the hub starts to forget. */
export async function warnIfBehind(run: Run): Promise<void> {
  const { now, today } = run.scope;
  const { polledAt = 0, behindOn } = run.progress;
  if (now - Math.max(polledAt, run.feed.onSince) > DAY_MS && behindOn !== today)
    await run.advance({ behindOn: today }, [], [pollingAlert(today)]);
}
