import { monthDue } from '../../../domain/accounts/invoices/run-rules.ts';
import { generalServiceIn } from '../../../domain/charges/rating/general-service.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { gasQualityByMonth } from '../../metering/queries.ts';
import { done, dueAt, job, more } from '../../platform/jobs/job.ts';
import { runNow } from '../../platform/jobs/run.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { publishPrice } from '../general-service/calculate.ts';
import { publishedPrices } from '../general-service/items.ts';
import { billedMonthsKey, refusedRuns, runs } from '../items.ts';
import { lacksSalePrice } from '../month/gas-sale.ts';
import { AUTO_BILLING, startRun } from './start-run.ts';
import { billingRunJob } from './work-run.ts';

/** With `autoBilling` on, a month's run starts by itself on the pack's day. A refusal is kept for the clerk. */
export const autoBillingJob = job({
  ...AUTO_BILLING,
  title: translatedOf(say('job.autoBilling')),
  priority: 'urgent',
  async step(scope) {
    const { table, tenant, pack, today } = scope;
    if (tenant.autoBilling === 'off') return done();
    const issue = tenant.autoBilling === 'issue';
    const { startDayOfMonth } = termsOn(pack, today).billing;
    const month = monthDue(await table.find(billedMonthsKey), today, startDayOfMonth);
    if (!month || (!issue && (await table.find(runs.key(month))))) return done();
    try {
      await checkSharedFacts(scope, month, issue);
      await startRun(scope, { month, issue, implausibleWaits: true }, []);
    } catch (error) {
      if (!(error instanceof Conflict)) throw error;
      // The cause may be mended in many places, so each tick tries again.
      return dueAt(scope.now, { writes: [put(refusedRuns.key(month), error.reason)] });
    }
    await runNow(scope, billingRunJob, month);
    return more();
  },
});

/** Without these a run would park account after account with no one watching, so it waits for them. */
async function checkSharedFacts(scope: Scope, month: Month, issue: boolean): Promise<void> {
  const { pack } = scope;
  if (pack.commodities.includes('gas')) {
    const quality = (await gasQualityByMonth(scope)).get(month);
    if (!quality) throw new Conflict(say('billingRun.noGasQuality', { month }));
    if (await lacksSalePrice(scope, month, quality))
      throw new Conflict(say('pricing.noGasSalePrice', { month }));
  }
  if (!generalServiceIn(pack, month)) return;
  // A published price is final, so a tenant that looks over its drafts publishes it too.
  if (await (issue ? publishPrice(scope, month) : scope.table.find(publishedPrices.key(month)))) return;
  throw new Conflict(say('generalService.notPublished', { month }));
}
