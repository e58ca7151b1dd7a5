import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { datahubWoken } from '../../events/datahub.ts';
import { done, dueAt, job, when } from '../platform/jobs/job.ts';
import { logOf } from '../platform/log.ts';
import { refreshed } from '../platform/scope.ts';
import { unlessOutOfTime } from '../platform/time-budget.ts';
import { credentialsAlert } from './alerts.ts';
import { liveFeed } from './hub/access.ts';
import { CredentialsRefused, HubUnavailable } from './hub/faults.ts';
import { FEED_JOB } from './items.ts';
import { poll, warnIfBehind } from './poll/poll.ts';
import { reviewInvoices } from './review/invoices.ts';
import { planTasks } from './review/plan.ts';
import { doTasks } from './review/tasks.ts';
import { Run } from './run.ts';
import { sendDue } from './send/send-due.ts';
import { collectVerdicts } from './send/verdicts.ts';

/** Under a tick, so that the next one tries again. */
const PAUSE_MS = 4 * MINUTE_MS;
/** Keycloak can lock an account that keeps failing. */
const CREDENTIALS_PAUSE_MS = 30 * MINUTE_MS;

/** Each part of a pass keeps its own place, and the next tick goes on from there. */
export const feedJob = job({
  ...FEED_JOB,
  title: translatedOf(say('job.datahubFeed')),
  priority: 'normal',
  triggers: [when(datahubWoken)],
  // So that an older version of a message never overtakes a newer one.
  lease: true,
  async step(scope) {
    const feed = await liveFeed(scope);
    if (!feed) return done();
    await pass(await Run.open(scope, feed));
    // Invoices are a gapless series, which each tick reads on from where it left off.
    return dueAt(scope.now);
  },
});

/** A hub that is down or busy is left alone for a while. What needs no hub goes on meanwhile. */
async function pass(run: Run): Promise<void> {
  await planTasks(run);
  let mayCall = (run.progress.pausedUntil ?? 0) <= run.scope.now;
  let isWell = mayCall;
  const withHub = async (step: (run: Run) => Promise<void>) => {
    try {
      if (mayCall) await unlessOutOfTime(step(run));
    } catch (error) {
      if (!(error instanceof HubUnavailable)) throw error;
      await pause(run, error);
      isWell = false;
      // One route that is down must not keep the others from ever having their turn.
      mayCall = error.waitMs === undefined && !(error instanceof CredentialsRefused);
    }
  };
  await withHub(collectVerdicts);
  await withHub(poll);
  await warnIfBehind(run);
  await unlessOutOfTime(doTasks(run));
  await reviewInvoices(run);
  await withHub(sendDue);
  if (isWell && run.progress.trouble) await run.advance({ trouble: undefined });
}

async function pause(run: Run, error: HubUnavailable): Promise<void> {
  const { today, settings, tenant } = run.scope;
  logOf(settings).warn('The Datahub is out of reach', { tenant: tenant.id, error });
  const { now } = await refreshed(run.scope);
  const isRefused = error instanceof CredentialsRefused;
  const pausedUntil = now + (error.waitMs ?? (isRefused ? CREDENTIALS_PAUSE_MS : PAUSE_MS));
  const trouble = { at: instantText(now), detail: error.reason };
  await run.advance({ pausedUntil, trouble }, [], isRefused ? [credentialsAlert(today)] : []);
}
