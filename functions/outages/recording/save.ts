import type { Outage } from '../../../domain/facts/outages/outage.ts';
import { plannedWarnings, tellingOf } from '../../../domain/facts/outages/planned.ts';
import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { isSameTime, lastEndOf, withLastStageAtEnd } from '../../../domain/facts/outages/stages.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { outageRecorded } from '../../../events/outages.ts';
import { isSame } from '../../platform/hash.ts';
import type { Change } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, replace } from '../../platform/table/collection.ts';
import { putLarge } from '../../platform/table/large.ts';
import { plannedAlert } from '../alerts.ts';
import { summaryWrites } from '../board/summaries.ts';
import type { OutageRecord } from '../items.ts';
import { calculations, formerKey, largeOutages, outages } from '../items.ts';
import { resolvedOf } from '../reads.ts';
import { noticeDeadlineWrites } from '../service/save.ts';
import { knownFrom, resolveOutage } from './resolve.ts';

const MAX_INLINE_CHARACTERS = 40_000;

interface Edition extends Required<Change> {
  record: OutageRecord;
}

async function commitEdition({ table }: Scope, { record, writes, events }: Edition): Promise<OutageRecord> {
  await table.commit(writes, events);
  return record;
}

/**
 * Records an outage over what was read of it. One item makes it count, so it is recorded whole or not at all however
 * many points it has. The calculator takes it to the points.
 */
export async function saveOutage(
  scope: Scope,
  stored: Stored<OutageRecord> | undefined,
  outage: Outage,
  { isRestoration = false, endsIt = false } = {},
): Promise<OutageRecord> {
  const before = stored && (await resolvedOf(scope, stored.data));
  const given = await resolveOutage(scope, outage, knownFrom(before?.outage.meteringPoints));
  const resolved = before && !isRestoration ? withLastStageAtEnd(before, given) : given;
  const confirmsEnd = endsIt && stored?.data.isEndExpected;
  if (stored && !stored.data.withdrawn && !confirmsEnd && isSame(before, resolved)) return stored.data;
  return commitEdition(scope, await editionFrom(scope, stored, resolved, { endsIt }));
}

export async function editionFrom(
  scope: Scope,
  stored: Stored<OutageRecord> | undefined,
  resolved: ResolvedOutage,
  { log, endsIt }: { log?: { recordedBy?: string }; endsIt?: boolean },
): Promise<Edition> {
  const { outage } = resolved;
  const isLarge = JSON.stringify(resolved).length > MAX_INLINE_CHARACTERS;
  const body = isLarge
    ? {
        outage: { ...outage, meteringPoints: undefined, restorations: undefined },
        large: await putLarge(scope.table, largeOutages, resolved),
      }
    : resolved;
  const former = stored && { ...stored.data, ...(await resolvedOf(scope, stored.data)) };
  const end = outage.cause === 'planned' ? lastEndOf(resolved) : undefined;
  const isStillExpected = former?.isEndExpected && !endsIt && isSameTime(end, lastEndOf(former));
  const isEndExpected = end && (Date.parse(end) > scope.now || isStillExpected) ? true : undefined;
  const marks = { ...tellingOf(scope, resolved, former), isEndExpected, isFromLog: log && true } as const;
  return nextEdition(scope, stored, { ...body, ...marks }, log?.recordedBy);
}

export async function withdrawOutage(
  scope: Scope,
  stored: Stored<OutageRecord>,
  note: string | undefined,
): Promise<OutageRecord> {
  if (stored.data.withdrawn) return stored.data;
  const body = {
    ...stored.data,
    outage: { ...stored.data.outage, note },
    withdrawn: true,
    isFromLog: undefined,
  };
  return commitEdition(scope, await nextEdition(scope, stored, body));
}

async function nextEdition(
  scope: Scope,
  stored: Stored<OutageRecord> | undefined,
  body: Omit<OutageRecord, 'edition'>,
  recordedBy = scope.caller?.keyId,
): Promise<Edition> {
  const { table, now } = scope;
  const outageId = body.outage.id;
  const edition = (stored?.data.edition ?? 0) + 1;
  const record = { ...body, edition, recordedAt: instantText(now), recordedBy, hasSummary: true };
  const unfinished = await table.find(calculations.key(outageId));
  const formerEditions = [...(unfinished?.formerEditions ?? []), ...(stored ? [stored.data.edition] : [])];
  const warnings =
    record.withdrawn || Date.parse(record.outage.startedAt) <= now
      ? []
      : plannedWarnings(record.outage, record.notice, scope);
  return {
    record,
    writes: [
      replace(outages.key(outageId), stored, record),
      put(calculations.key(outageId), {
        outageId,
        dueAt: now,
        formerEditions,
        droppedPoints: unfinished?.droppedPoints,
        pointsDone: 0,
      }),
      ...(stored ? [put(formerKey(outageId, stored.data.edition), stored.data)] : []),
      ...(await noticeDeadlineWrites(scope, record, stored?.data)),
      ...(await summaryWrites(scope, record, stored?.data)),
    ],
    events: [
      outageRecorded.of({ outageId }),
      ...(warnings.length > 0 ? [plannedAlert(record.outage, warnings)] : []),
    ],
  };
}
