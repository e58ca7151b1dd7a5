import * as z from 'zod';
import { customerDaysAt } from '../../domain/accounts/self-service/days.ts';
import { consentStatus, statusOf } from '../../domain/facts/outages/consent.ts';
import { spanOf } from '../../domain/facts/outages/merge.ts';
import { outageFields } from '../../domain/facts/outages/outage.ts';
import type { Reduction } from '../../domain/facts/outages/reduction.ts';
import { reduction } from '../../domain/facts/outages/reduction.ts';
import { withinDays } from '../../domain/facts/outages/within-days.ts';
import { day } from '../../domain/values/fields.ts';
import { eicsOf } from '../../domain/values/lists.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import type { PointRecord } from '../contracts/queries.ts';
import { ownPoints } from '../contracts/queries.ts';
import { CUSTOMER, ownId } from '../platform/http/customer.ts';
import { route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { consents } from './consents/items.ts';
import type { PointOutages } from './items.ts';
import { pointOutages } from './items.ts';
import { interruptionsIn } from './reads.ts';

const MAX_LISTED = 500;

const ownOutage = z
  .object({
    meteringPointEic: z.string(),
    state: z.enum(['upcoming', 'running', 'ended']),
    cause: outageFields.shape.cause,
    startedAt: z.string(),
    endedAt: z.string().optional().describe('Absent while the end is not known'),
    consent: z
      .object({ outageId: z.string(), answerBy: day, status: consentStatus })
      .optional()
      .describe('Where you have been asked to agree to it'),
  })
  .meta({ id: 'OwnOutage', description: "An outage at one point, cut to the customer's days" });

const ownReduction = reduction
  .pick({ meteringPointEic: true, reason: true, month: true, amount: true })
  .extend({ limitHours: z.int(), startedOn: day.optional().describe('For a single outage') })
  .meta({ id: 'OwnReduction', description: 'Its amount is without VAT' });

async function consentTo(scope: Scope, outageId: string, eic: string) {
  const asked = await scope.table.find(consents.of(outageId).key(eic));
  if (asked?.customerId !== ownId(scope)) return undefined;
  return { outageId, answerBy: asked.answerBy, status: statusOf(asked, scope.today) };
}

function outagesOf(
  scope: Scope,
  point: PointRecord,
  known: PointOutages,
): Promise<z.infer<typeof ownOutage>>[] {
  const { now } = scope;
  return customerDaysAt(point, ownId(scope)).flatMap((days) =>
    interruptionsIn(known)
      .flatMap((one) => withinDays(one, { ...days, meteringPointEic: point.eic }, now))
      .map(async (one) => {
        const { start, end } = spanOf(one);
        const state = now < start ? 'upcoming' : now < end ? 'running' : 'ended';
        const isProposed = state === 'upcoming' && one.cause === 'planned';
        return ownOutage.parse({
          ...one,
          state,
          consent: isProposed ? await consentTo(scope, one.id, point.eic) : undefined,
        });
      }),
  );
}

/** A yearly limit counts the outages of whoever had the point before, so its breach is not shown. */
const reductionView = ({ breach, ...owed }: Reduction) =>
  ownReduction.parse({
    ...owed,
    limitHours: breach.limitHours,
    startedOn: breach.yearly ? undefined : dayAt(Date.parse(breach.startedAt)),
  });

export const ownOutagesRoute = route({
  method: 'GET',
  path: '/me/outages',
  summary: `The outages at your points on your days, and your reductions for them: the latest ${MAX_LISTED} of each`,
  callers: CUSTOMER,
  response: z.object({ outages: z.array(ownOutage), reductions: z.array(ownReduction) }),
  async handle(scope) {
    const points = await ownPoints(scope);
    const known = await scope.table.findMany(pointOutages, eicsOf(points));
    const outages = await Promise.all(
      points.flatMap((point) => (known.has(point.eic) ? outagesOf(scope, point, known.get(point.eic)!) : [])),
    );
    return {
      outages: outages.toSorted((one, other) => spanOf(other).start - spanOf(one).start).slice(0, MAX_LISTED),
      reductions: [...known.values()]
        .flatMap(({ reductions }) => reductions.filter(({ customerId }) => customerId === ownId(scope)))
        .toSorted((one, other) => other.month.localeCompare(one.month))
        .slice(0, MAX_LISTED)
        .map(reductionView),
    };
  },
});
