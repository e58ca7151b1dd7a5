import type { Consent } from '../../../domain/facts/outages/consent.ts';
import { allowsOutage } from '../../../domain/facts/outages/consent.ts';
import { toldOtherwiseOn } from '../../../domain/facts/outages/planned.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import { startOfDay } from '../../../domain/values/time/local-time.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { findPoints } from '../../contracts/queries.ts';
import { timedJob } from '../../platform/jobs/timed.ts';
import type { Scope } from '../../platform/scope.ts';
import { removeIfUnchanged } from '../../platform/table/collection.ts';
import { holderAt } from '../notices.ts';
import { findOutage, resolvedOf } from '../reads.ts';
import { proposalOf } from './ask.ts';
import { answersDue, consents } from './items.ts';

/** Those that count: at the points that the outage still names, and of whoever has the point on its day. */
export async function consentsFor(scope: Scope, outageId: string): Promise<Consent[]> {
  const record = await findOutage(scope, outageId);
  if (!record || toldOtherwiseOn(record)) return [];
  const cuts = interruptionsOf(await resolvedOf(scope, record));
  const asked = (await scope.table.all(consents.of(outageId))).filter((one) =>
    cuts.has(one.meteringPointEic),
  );
  const points = await findPoints(
    scope,
    asked.map((one) => one.meteringPointEic),
  );
  return asked.filter((one) => one.customerId === holderAt(points.get(one.meteringPointEic)!, one.startedAt));
}

/** Once the time for answering is over, staff are told of an outage that may not go ahead. */
export const consentWarningsJob = timedJob({
  context: 'outages',
  name: 'outage-consent-warnings',
  title: translatedOf(say('job.outageConsentWarnings')),
  items: answersDue,
  timeOf: ({ answerBy }) => startOfDay(addDays(answerBy, 1)),
  async handle(scope, due) {
    const { table, today } = scope;
    const { outageId, answerBy } = due.data;
    const asked = (await proposalOf(scope, outageId)) ? await consentsFor(scope, outageId) : [];
    const lacking = asked.filter((one) => !allowsOutage(one, today)).length;
    const alert = {
      id: `consent-${outageId}-${answerBy}`,
      kind: 'outage-consent',
      ...saying(say('alert.outageLacksConsent', { outageId, lacking })),
      path: `/outages/${outageId}`,
    };
    await table.commit([removeIfUnchanged(due)], lacking > 0 ? [alertRaised.of(alert)] : []);
  },
});
