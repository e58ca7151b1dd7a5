import { channelFor } from '../../../domain/facts/contracts/channel.ts';
import { roundToAsk } from '../../../domain/facts/outages/consent.ts';
import type { Interruption } from '../../../domain/facts/outages/outage.ts';
import { toldOtherwiseOn } from '../../../domain/facts/outages/planned.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import { receivedOn } from '../../../domain/formats/delivery/receipt.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { dayText } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays, later } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { alertRaised, noticeDue, saying } from '../../../events/notices.ts';
import { findCustomers, findPoints } from '../../contracts/queries.ts';
import { batchesOf } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { pointOutages } from '../items.ts';
import { holderAt, plannedAhead, plannedValues } from '../notices.ts';
import { findOutage, resolvedOf } from '../reads.ts';
import { answersDue, consents } from './items.ts';

const POINTS_A_STEP = 40;

/** The terms' rule and the points' times, for a planned outage that is yet to come and needs agreeing. */
export async function proposalOf(scope: Scope, outageId: string) {
  const rule = termsOn(scope.pack, scope.today).outageConsent;
  const record = rule && (await findOutage(scope, outageId));
  if (!record || record.withdrawn || record.outage.cause !== 'planned') return undefined;
  // Customers who were told by other means have answered by those too.
  if (toldOtherwiseOn(record) || Date.parse(record.outage.startedAt) <= scope.now) return undefined;
  return { rule, cuts: interruptionsOf(await resolvedOf(scope, record)) };
}

type Rule = NonNullable<Awaited<ReturnType<typeof proposalOf>>>['rule'];

/** Asks each customer who has not been asked about these times. With `again`, also those who objected or were silent. */
export async function askForConsent(scope: Scope, outageId: string, again = false): Promise<void> {
  const proposal = await proposalOf(scope, outageId);
  if (!proposal) return;
  for (const batch of batchesOf([...proposal.cuts], POINTS_A_STEP))
    await retryOnConflict(() => askAt(scope, outageId, batch, { rule: proposal.rule, again }));
}

/** A customer who has moved in is asked too. */
export async function askNewcomers(scope: Scope, eics: string[]): Promise<void> {
  if (!termsOn(scope.pack, scope.today).outageConsent) return;
  for (const { eic, entries } of (await scope.table.findMany(pointOutages, eics)).values()) {
    for (const { outageId } of entries.filter((entry) => plannedAhead(entry, scope.now))) {
      const proposal = await proposalOf(scope, outageId);
      const cut = proposal?.cuts.get(eic);
      if (cut)
        await retryOnConflict(() =>
          askAt(scope, outageId, [[eic, cut]], { rule: proposal!.rule, again: false }),
        );
    }
  }
}

function tooLateAlert(outageId: string, startsOn: Day) {
  return alertRaised.of({
    id: `consent-${outageId}-late-${startsOn}`,
    kind: 'outage-consent',
    ...saying(say('alert.outageStartsBeforeAnswers', { outageId })),
    path: `/outages/${outageId}`,
  });
}

async function askAt(
  scope: Scope,
  outageId: string,
  cuts: [string, Interruption][],
  { rule, again }: { rule: Rule; again: boolean },
) {
  const { table, today, pack } = scope;
  const eics = cuts.map(([eic]) => eic);
  const [points, stored, due] = await Promise.all([
    findPoints(scope, eics),
    table.getMany(eics.map((eic) => consents.of(outageId).key(eic))),
    table.get(answersDue.key(outageId)),
  ]);
  const toAsk = cuts.flatMap(([eic, { startedAt, endedAt }], index) => {
    const point = points.get(eic)!;
    const customerId = holderAt(point, startedAt);
    if (!customerId) return [];
    const wanted = { meteringPointEic: eic, customerId, startedAt, endedAt };
    const round = roundToAsk(stored[index]?.data, wanted, { today, again });
    return round
      ? [{ point, before: stored[index], wanted: { ...wanted, round, isLastRound: round >= rule.rounds } }]
      : [];
  });
  if (toAsk.length === 0) return;
  const customers = await findCustomers(
    scope,
    toAsk.map(({ wanted }) => wanted.customerId),
  );
  const steps = toAsk.map(({ point, before, wanted }) => {
    const channel = channelFor('notice', customers.get(wanted.customerId)!);
    const answerBy = addDays(receivedOn(pack, channel, today), rule.answerDays);
    const asked = (before?.data.asked ?? 0) + 1;
    const values = {
      ...plannedValues(point, wanted),
      answerBy: dayText(answerBy),
      clause: citeTerms(rule.clause),
    };
    const kind = wanted.isLastRound ? 'outage-consent-last' : 'outage-consent';
    return {
      answerBy,
      write: replace(consents.of(outageId).key(point.eic), before, {
        ...wanted,
        askedOn: today,
        answerBy,
        asked,
      }),
      notice: noticeDue.of({
        id: `consent-${outageId}-${point.eic}-${asked}`,
        kind,
        customerId: wanted.customerId,
        values,
      }),
    };
  });
  const answerBy = steps.reduce((last, step) => later(step.answerBy, last), due?.data.answerBy ?? today);
  const startsOn = dayAt(Date.parse(toAsk[0]!.wanted.startedAt));
  await table.commit(
    [...steps.map(({ write }) => write), replace(answersDue.key(outageId), due, { outageId, answerBy })],
    [
      ...steps.map(({ notice }) => notice),
      ...(answerBy >= startsOn ? [tooLateAlert(outageId, startsOn)] : []),
    ],
  );
}
