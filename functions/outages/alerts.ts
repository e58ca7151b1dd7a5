import type { Outage } from '../../domain/facts/outages/outage.ts';
import type { CostStep } from '../../domain/facts/outages/outlook.ts';
import { inEachLanguage } from '../../domain/values/format.ts';
import { HOUR_MS } from '../../domain/values/time/days.ts';
import { alertRaised } from '../../events/notices.ts';
import type { Scope } from '../platform/scope.ts';
import { removeIfUnchanged, update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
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

/** Warns some hours before each limit and band. After missed ticks the warning comes late, but it comes. */
export function warnOfSteps({ table, now }: Scope, outageId: string): Promise<void> {
  return retryOnConflict(async () => {
    const stored = await table.get(comingSteps.key(outageId));
    const due =
      stored?.data.filter(({ at }) => Date.parse(at) - WARN_AHEAD_MS <= now).slice(0, MAX_ALERTS_AT_ONCE) ??
      [];
    if (!stored || due.length === 0) return;
    const left = stored.data.slice(due.length);
    await table.commit(
      [left.length > 0 ? update(stored, left) : removeIfUnchanged(stored)],
      due.map((step) => stepAlert(outageId, step)),
    );
  });
}

export async function warnOfAllSteps(scope: Scope): Promise<void> {
  for (const { key } of (await scope.table.page(comingSteps)).items) await warnOfSteps(scope, key.id);
}
