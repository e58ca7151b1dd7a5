import * as z from 'zod';
import type { HubRequest } from '../../../domain/formats/datahub/connection-state.ts';
import {
  hubHistory,
  hubRequest,
  isOpening,
  isOver,
  reportOf,
} from '../../../domain/formats/datahub/connection-state.ts';
import type { Commodity } from '../../../domain/values/fields.ts';
import { MINUTE_MS } from '../../../domain/values/time/days.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import { connectionRequestReported } from '../../../events/connection-requests.ts';
import { put, remove } from '../../platform/table/collection.ts';
import { unreadableAlert } from '../alerts.ts';
import { readAs } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import { reviewAnswer } from '../send/answers.ts';
import { PAGE_SIZE, readOn, timesOf } from './windows.ts';

const found = z.object({
  connectionStateList: z.array(hubRequest.optional().catch(undefined)),
  pagination: z.object({ totalPages: z.int() }),
});

async function search(
  run: Run,
  commodity: Commodity,
  window: Span,
  page: number,
  connectionStateId?: number,
) {
  const answer = await run.hub.callInContext('POST', '/v1/connection-state/search', commodity, {
    connectionStateAttributes: { ...timesOf(window), receiverEic: run.feed.eic, connectionStateId },
    pagination: { page, pageSize: PAGE_SIZE },
  });
  return readAs(found, answer);
}

/** Sellers' new requests. One that was over before we saw it needs nothing of us. */
export function pollRequests(run: Run, commodity: Commodity): Promise<void> {
  return readOn(run, `requests-${commodity}`, async (window, page) => {
    const { connectionStateList, pagination } = await search(run, commodity, window, page);
    for (const request of connectionStateList) {
      if (request && isOver(request)) continue;
      const report = request && (await askedIn(run, commodity, request));
      if (report) {
        const open = { hubId: request.id, commodity, createdAt: Date.parse(request.createdTime), report };
        await run.commit(
          [put(run.items.openRequests.key(report.id), open)],
          [connectionRequestReported.of(report)],
        );
      } else await run.commit([], [unreadableAlert(run.scope.today)]);
    }
    return pagination.totalPages;
  });
}

/** A list shows only the latest message, which may already be an answer given in the hub's portal. */
async function askedIn({ hub }: Run, commodity: Commodity, request: HubRequest) {
  const { latestMessage } = request;
  if (isOpening(latestMessage.connectionState))
    return reportOf(request, latestMessage.connectionState, latestMessage);
  const fields = { connectionStateHeaderId: request.id };
  const answer = await hub.callInContext('POST', '/v1/connection-state/message-history', commodity, fields);
  const steps = readAs(hubHistory, answer).connectionStateMessageHistory;
  return steps.flatMap((step) => (isOpening(step.state) ? reportOf(request, step.state, step) : []))[0];
}

/** The hub searches by when a request was made, so a later withdrawal is in no new window. */
export async function followOpenRequests(run: Run, commodity: Commodity): Promise<void> {
  const all = await run.scope.table.all(run.items.openRequests);
  for (const { hubId, createdAt, report } of all.filter((open) => open.commodity === commodity)) {
    const window = { start: createdAt - MINUTE_MS, end: createdAt + MINUTE_MS };
    const { connectionStateList } = await search(run, commodity, window, 0, hubId);
    const request = connectionStateList.find((one) => one?.id === hubId);
    if (request && isOver(request)) {
      const isWithdrawn = request.latestMessage.connectionState === 'CANCELLED';
      const events = isWithdrawn ? [connectionRequestReported.of({ ...report, withdrawn: true })] : [];
      await run.commit([remove(run.items.openRequests.key(report.id))], events);
    } else {
      // It may have been answered while the feed was off.
      await reviewAnswer(run, report.id);
    }
  }
}
