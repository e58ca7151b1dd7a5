import * as z from 'zod';
import type { BilledMonths } from '../../../domain/accounts/invoices/run-rules.ts';
import { checkRun, monthDue } from '../../../domain/accounts/invoices/run-rules.ts';
import { generalServiceIn } from '../../../domain/charges/rating/general-service.ts';
import { gasQualityFields } from '../../../domain/facts/gas/conversion.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { day, month } from '../../../domain/values/fields.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addDays, lastDayOf } from '../../../domain/values/time/days.ts';
import { gasQualityByMonth } from '../../metering/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import { calculations, publishedPrices } from '../general-service/items.ts';
import { issuerOf } from '../invoices/issuer.ts';
import type { Run } from '../items.ts';
import { billedMonthsKey, passSums, refusedRuns, runFields, runs } from '../items.ts';
import { spotPricesOf } from '../spot-prices/month-prices.ts';
import { lacksSalePrice } from './gas-sale.ts';
import { isOutdated } from './outdated.ts';

export const runView = runFields.meta({ id: 'BillingRun' });

export function runViewOf({ cursor: _, pass, ...run }: Run) {
  const unseen = run.issue && !pass?.implausibleWaits && !pass?.asDrafted && pass?.implausible;
  if (!unseen) return run;
  return { ...run, warnings: [...(run.warnings ?? []), say('billingRun.issuedImplausible', unseen)] };
}

export const progressView = z
  .object({
    month,
    run: runView.optional(),
    pass: passSums.optional(),
    outdated: z.boolean().optional().describe('Something has changed since the drafts were made'),
    automatic: z
      .object({ waitingSince: day, cause: wording })
      .optional()
      .describe('If automatic billing should have started the month, and cannot'),
    cannotDraft: wording.optional().describe('Why a run would be refused'),
    cannotIssue: wording.optional(),
    generalService: z
      .object({
        missingQuarters: z.int().describe('Without an exchange price'),
        status: z.enum(['unpublished', 'calculating', 'published']),
        centsPerKwh: z.string().optional(),
      })
      .optional()
      .describe("If the month's price list has it"),
    gas: z
      .object({ quality: gasQualityFields.optional(), lacksSalePrice: z.boolean().optional() })
      .optional()
      .describe('If the tenant carries it'),
  })
  .meta({ id: 'MonthStanding' });
type Progress = z.infer<typeof progressView>;

function refusalOf(check: () => void): Message | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Conflict) return error.reason;
    throw error;
  }
}

async function generalServiceOf(scope: Scope, billed: Month): Promise<Progress['generalService']> {
  if (!generalServiceIn(scope.pack, billed)) return undefined;
  const running = await scope.table.find(calculations.key(billed));
  const [prices, price] = await Promise.all([
    spotPricesOf(scope, billed),
    scope.table.find(publishedPrices.key(billed)),
  ]);
  return {
    missingQuarters: prices.filter((one) => one === null).length,
    status: price ? 'published' : running ? 'calculating' : 'unpublished',
    centsPerKwh: price?.centsPerKwh,
  };
}

async function automaticOf(
  { table, tenant, pack, today }: Scope,
  billed: Month,
  months: BilledMonths | undefined,
  run: Run | undefined,
): Promise<Progress['automatic']> {
  const { startDayOfMonth } = termsOn(pack, today).billing;
  const isWanted = tenant.autoBilling === 'issue' || (tenant.autoBilling === 'drafts' && !run);
  if (!isWanted || monthDue(months, today, startDayOfMonth) !== billed) return undefined;
  const cause = await table.find(refusedRuns.key(billed));
  return cause ? { waitingSince: addDays(lastDayOf(billed), startDayOfMonth), cause } : undefined;
}

export async function progressOf(scope: Scope, billed: Month): Promise<Progress> {
  const { table, pack } = scope;
  const [run, months, generalService, qualities] = await Promise.all([
    table.find(runs.key(billed)),
    table.find(billedMonthsKey),
    generalServiceOf(scope, billed),
    pack.commodities.includes('gas') ? gasQualityByMonth(scope) : undefined,
  ]);
  const refusal = (issue: boolean) =>
    refusalOf(() => checkRun({ month: billed, issue }, months, issuerOf(scope)));
  return progressView.parse({
    month: billed,
    run,
    pass: run?.pass,
    outdated: (run && (await isOutdated(scope, run))) || undefined,
    automatic: await automaticOf(scope, billed, months, run),
    cannotDraft: refusal(false),
    cannotIssue: refusal(true),
    generalService,
    gas: qualities && {
      quality: qualities.get(billed),
      lacksSalePrice: (await lacksSalePrice(scope, billed, qualities.get(billed))) || undefined,
    },
  });
}
