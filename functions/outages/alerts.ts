import type { Outage } from '../../domain/facts/outages/outage.ts';
import type { CostStep } from '../../domain/facts/outages/outlook.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { joined, say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { HOUR_MS } from '../../domain/values/time/days.ts';
import { alertRaised, saying } from '../../events/notices.ts';
import type { Change } from '../platform/jobs/job.ts';
import { wake } from '../platform/jobs/records.ts';
import { timedJob } from '../platform/jobs/timed.ts';
import { put, remove } from '../platform/table/collection.ts';
import { comingSteps } from './items.ts';

const WARN_AHEAD_MS = 3 * HOUR_MS;
const MAX_ALERTS_AT_ONCE = 20;

export const plannedAlertId = ({ id, startedAt }: Outage) => `planned-${id}-${startedAt}`;

export function plannedAlert(outage: Outage, warnings: Message[]) {
  const { id } = outage;
  return alertRaised.of({
    id: plannedAlertId(outage),
    kind: 'planned-outage',
    path: `/outages/${id}`,
    ...saying(say('alert.plannedOutageBreaksRules', { id, warnings: joined(warnings, '; ') })),
  });
}

export function nearLimitAlert(outageId: string, points: number) {
  return alertRaised.of({
    id: `near-limit-${outageId}-${points}`,
    kind: 'yearly-limit',
    path: '/yearly-limits',
    ...saying(say('alert.pointsNearYearlyLimit', { outageId, points })),
  });
}

function stepAlert(outageId: string, { at, band, points, addedEur }: CostStep) {
  return alertRaised.of({
    id: `limit-${outageId}-${at}-${band}`,
    kind: 'outage-limit',
    path: `/outages/${outageId}/standing`,
    ...saying(say('alert.outageNearsLimit', { outageId, band: String(band), at, points, addedEur })),
  });
}

const warningTimeOf = ({ at }: CostStep) => Date.parse(at) - WARN_AHEAD_MS;

/** Warns of the steps that are some hours away or less, and keeps the others for their time. */
export function stepWarnings(outageId: string, steps: CostStep[], now: Instant): Required<Change> {
  const due = steps.filter((step) => warningTimeOf(step) <= now).slice(0, MAX_ALERTS_AT_ONCE);
  const [key, left] = [comingSteps.key(outageId), steps.slice(due.length)];
  return {
    writes: left[0] ? [put(key, left), wake(stepWarningsJob, { at: warningTimeOf(left[0]) })] : [remove(key)],
    events: due.map((step) => stepAlert(outageId, step)),
  };
}

export const stepWarningsJob = timedJob({
  context: 'outages',
  name: 'outage-limit-warnings',
  title: translatedOf(say('job.outageLimitWarnings')),
  items: comingSteps,
  timeOf: ([first]) => warningTimeOf(first!),
  handle({ table, now }, { key, data, revision }) {
    const {
      writes: [own, ...wakes],
      events,
    } = stepWarnings(key.id, data, now);
    return table.commit([{ ...own!, expected: revision }, ...wakes], events);
  },
});
