import { randomUUID } from 'node:crypto';
import { checkRun, runWarnings } from '../../../domain/accounts/invoices/run-rules.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { decimal } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, later } from '../../../domain/values/time/days.ts';
import type { NewEvent } from '../../../events/event.ts';
import { wake } from '../../platform/jobs/records.ts';
import type { Scope } from '../../platform/scope.ts';
import { remove, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { issuerOf } from '../invoices/issuer.ts';
import type { Run } from '../items.ts';
import { billedMonthsKey, outdatedDrafts, runs } from '../items.ts';
import { basisOf, isOutdated } from '../month/outdated.ts';
import { billingRunJob } from './work-run.ts';

export const AUTO_BILLING = { context: 'invoicing', name: 'auto-billing' } as const;

const isIssuing = (run: Run | undefined) => run?.issue && run.status === 'running';

interface Order {
  month: Month;
  issue: boolean;
  implausibleWaits?: boolean;
  /** Of the drafts that a person has seen, and that alone are to be issued. */
  draftsTotal?: string;
}

async function checkDrafts(scope: Scope, run: Run | undefined, total: string): Promise<void> {
  const isSeen = run?.status === 'done' && !run.issue && run.pass && decimal(run.pass.total).equals(total);
  if (!isSeen || (await isOutdated(scope, run))) throw new Conflict(say('billingRun.draftsOutdated'));
}

/** Starts a pass over all accounts, anew if one is under way. Accounts that have their invoice are passed over. */
export function startRun(scope: Scope, order: Order, events: NewEvent[]): Promise<Run> {
  const { month, issue, implausibleWaits, draftsTotal } = order;
  const { table } = scope;
  return retryOnConflict(async () => {
    const [billed, stored, previous] = await Promise.all([
      table.get(billedMonthsKey),
      table.get(runs.key(month)),
      table.find(runs.key(addMonths(month, -1))),
    ]);
    checkRun({ month, issue }, billed?.data, issuerOf(scope));
    if (isIssuing(previous))
      throw new Conflict(
        say('billingRun.previousUnfinished', { month, previousMonth: addMonths(month, -1) }),
      );
    if (!issue && isIssuing(stored?.data)) throw new Conflict(say('billingRun.alreadyIssuing', { month }));
    if (draftsTotal) await checkDrafts(scope, stored?.data, draftsTotal);

    const expected = stored?.data.drafts ? stored.data.issued + stored.data.drafts : undefined;
    const run: Run = {
      month,
      issue,
      status: 'running',
      issued: stored?.data.issued ?? 0,
      drafts: 0,
      held: 0,
      parked: 0,
      warnings: runWarnings(month, issuerOf(scope)),
      pass: {
        id: randomUUID(),
        total: '0.00',
        unusual: 0,
        expected,
        basis: await basisOf(scope, month),
        implausibleWaits,
        asDrafted: draftsTotal ? true : undefined,
      },
    };
    const months = { first: billed?.data.first ?? month, last: later(month, billed?.data.last) };
    const writes = [
      replace(runs.key(month), stored, run),
      remove(outdatedDrafts.key(month)),
      wake(billingRunJob, { key: month }),
      // Once a month is issued, the next may be due.
      ...(issue ? [replace(billedMonthsKey, billed, months), wake(AUTO_BILLING)] : []),
    ];
    await table.commit(writes, events);
    return run;
  });
}
