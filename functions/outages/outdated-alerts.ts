import { areaName } from '../../domain/facts/contracts/area.ts';
import { allowsOutage, statusOf } from '../../domain/facts/outages/consent.ts';
import { spanOf } from '../../domain/facts/outages/merge.ts';
import { plannedWarnings } from '../../domain/facts/outages/planned.ts';
import { selected } from '../../domain/facts/outages/stages.ts';
import { endOf, progressOf } from '../../domain/facts/outages/summary.ts';
import { DAY_MS } from '../../domain/values/time/days.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import { pointsInArea } from '../contracts/queries.ts';
import type { Scope } from '../platform/scope.ts';
import { plannedAlertId } from './alerts.ts';
import { summarize } from './board/summaries.ts';
import { proposalOf } from './consents/ask.ts';
import { consentsFor } from './consents/valid.ts';
import { costSteps, nearByPoint } from './items.ts';
import { findOutage, resolvedOf } from './reads.ts';
import { outagesNear } from './recording/twins.ts';
import { serviceRequests } from './service/items.ts';
import { deadlineAlertId } from './service/save.ts';

/** The list of points near a yearly limit stays, so its alert is only news. */
const NEWS_MS = 7 * DAY_MS;

interface Raised {
  kind: string;
  path?: string;
  /** An alert from before there were codes has none. */
  params?: Record<string, unknown>;
  raisedAt: string;
  wasRaisedAs: (id: string) => boolean;
}

type Check = (scope: Scope, alert: Raised) => Promise<boolean>;

const subjectOf = ({ path = '' }: Raised) => path.split('/')[2] ?? '';

async function stateOf(scope: Scope, outageId: string) {
  const record = await findOutage(scope, outageId);
  return record && progressOf(await summarize(scope, record), scope.now).state;
}

const isOver = async (scope: Scope, outageId: string) =>
  ['ended', 'withdrawn'].includes((await stateOf(scope, outageId)) ?? '');

const isWithdrawn: Check = async (scope, alert) =>
  (await findOutage(scope, subjectOf(alert)))?.withdrawn === true;

const isRequestSettled: Check = async ({ table, today }, alert) => {
  const request = await table.find(serviceRequests.key(subjectOf(alert)));
  return !request || !!request.doneOn || !alert.wasRaisedAs(deadlineAlertId(request, today > request.dueOn));
};

const CHECKS: Record<string, Check> = {
  'use-in-outage': isWithdrawn,
  'unlawful-cut': isWithdrawn,
  'service-due': isRequestSettled,
  'service-missed': isRequestSettled,
  async 'outage-limit'(scope, alert) {
    if (await isOver(scope, subjectOf(alert))) return true;
    const steps = (await scope.table.find(costSteps.key(subjectOf(alert)))) ?? [];
    return alert.params !== undefined && !steps.some(({ at }) => at === alert.params!.at);
  },
  async 'yearly-limit'(scope, { params, raisedAt }) {
    const state = typeof params?.outageId === 'string' ? await stateOf(scope, params.outageId) : undefined;
    if (state === 'withdrawn') return true;
    if (state !== 'running' && state !== 'upcoming' && scope.now - Date.parse(raisedAt) > NEWS_MS)
      return true;
    return (await scope.table.page(nearByPoint, { limit: 1 })).items.length === 0;
  },
  async 'planned-outage'(scope, alert) {
    const record = await findOutage(scope, subjectOf(alert));
    if (!record) return false;
    if (!alert.wasRaisedAs(plannedAlertId(record.outage))) return true;
    return (
      plannedWarnings(record.outage, record.notice, scope).length === 0 || isOver(scope, record.outage.id)
    );
  },
  async 'outage-consent'(scope, alert) {
    if (!(await proposalOf(scope, subjectOf(alert)))) return true;
    return (await consentsFor(scope, subjectOf(alert))).every((asked) => allowsOutage(asked, scope.today));
  },
  async 'outage-objection'(scope, alert) {
    if (!(await proposalOf(scope, subjectOf(alert)))) return true;
    return !(await consentsFor(scope, subjectOf(alert))).some(
      (asked) =>
        statusOf(asked, scope.today) === 'objected' &&
        asked.meteringPointEic === (alert.params?.eic ?? asked.meteringPointEic),
    );
  },
  async 'silent-feeder'(scope, { params }) {
    if (!params) return false;
    const { feeder, from, to } = params as Record<'feeder' | 'from' | 'to', string>;
    const [start, end] = [Date.parse(from), Date.parse(to)];
    for (const summary of await outagesNear(scope, [start])) {
      const span = spanOf({ ...summary, endedAt: endOf(summary) });
      if (span.end <= start || span.start >= end) continue;
      const resolved = await resolvedOf(scope, (await findOutage(scope, summary.id))!);
      const cut = new Set(selected(resolved.outage, resolved));
      const fed = await pointsInArea(scope, areaName('feeder', feeder), dayAt(start));
      if (fed.filter((eic) => cut.has(eic)).length * 2 > fed.length) return true;
    }
    return false;
  },
};

/** Whether the facts that raised an alert about an outage or a service deadline are gone. Not for any other alert. */
export const isOutageAlertOutdated: Check = async (scope, alert) =>
  Object.hasOwn(CHECKS, alert.kind) && CHECKS[alert.kind]!(scope, alert);
