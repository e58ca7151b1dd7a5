import type { Outage } from '../../domain/facts/outages/outage.ts';
import type { CostStep } from '../../domain/facts/outages/outlook.ts';
import { inEachLanguage } from '../../domain/values/format.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { HOUR_MS } from '../../domain/values/time/days.ts';
import { alertRaised } from '../../events/notices.ts';
import type { Change } from '../platform/jobs/job.ts';
import { wake } from '../platform/jobs/records.ts';
import { timedJob } from '../platform/jobs/timed.ts';
import { put, remove } from '../platform/table/collection.ts';
import { comingSteps } from './items.ts';

const WARN_AHEAD_MS = 3 * HOUR_MS;
const MAX_ALERTS_AT_ONCE = 20;

export function plannedAlert({ id, startedAt }: Outage, warnings: string[]) {
  return alertRaised.of({
    id: `planned-${id}-${startedAt}`,
    kind: 'planned-outage',
    path: `/outages/${id}`,
    text: {
      et: `Plaaniline katkestus ${id} ei vasta nõuetele: teade hilines või aeg ei ole lubatud.`,
      en: `Planned outage ${id}: ${warnings.join('; ')}.`,
    },
  });
}

export function nearLimitAlert(outageId: string, points: number) {
  return alertRaised.of({
    id: `near-limit-${outageId}-${points}`,
    kind: 'yearly-limit',
    path: '/yearly-limits',
    text: {
      et: `Katkestuse ${outageId} mõõtepunktidest on ${points} aastapiiri lähedal või üle selle.`,
      en: `Of the points in outage ${outageId}, ${points} ${points === 1 ? 'is' : 'are'} near or past a yearly limit.`,
    },
  });
}

function stepAlert(outageId: string, { at, band, points, addedEur }: CostStep) {
  const text = inEachLanguage(({ time, euros }, language) =>
    language === 'et'
      ? `Katkestus ${outageId}: ${band === 1 ? 'lubatud kestus' : 'järgmine aste'} täitub ${time(at)}. ` +
        `Mõõtepunkte: ${points}. Kui toidet ei ole selleks ajaks taastatud, lisandub ${euros(addedEur)} vähendusi.`
      : `Outage ${outageId} reaches ${band === 1 ? 'its limit' : 'the next band'} on ${time(at)}. ` +
        `Points: ${points}. Unless supply is back by then, reductions grow by ${euros(addedEur)}.`,
  );
  return alertRaised.of({
    id: `limit-${outageId}-${at}-${band}`,
    kind: 'outage-limit',
    path: `/outages/${outageId}/standing`,
    text,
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
  title: { et: 'Katkestuste piiride hoiatused', en: 'Warnings of outage limits' },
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
