import { earlier } from '../../../domain/values/time/days.ts';
import { contractChanged } from '../../../events/contracts.ts';
import type { EventType, NewEvent } from '../../../events/event.ts';
import { readingsReported } from '../../../events/readings.ts';
import { unique } from '../../platform/batches.ts';

/** Delivering a row's events costs several times more than saving it, so a batch's contracts and readings share one each. */
export function mergedEvents(events: readonly NewEvent[]): NewEvent[] {
  const dataOf = <Data>({ type }: EventType<Data>) =>
    events.filter((event) => event.type === type).map(({ data }) => data as Data);
  const merged = events.filter(({ type }) => type !== contractChanged.type && type !== readingsReported.type);

  const readings = dataOf(readingsReported).flatMap((reported) => reported.readings);
  if (readings.length > 0) merged.push(readingsReported.of({ readings }));

  const changes = dataOf(contractChanged);
  if (!changes[0]) return merged;
  const together = {
    contractId: changes[0].contractId,
    contractIds: changes.map(({ contractId }) => contractId),
    customerIds: unique(changes.flatMap(({ customerIds }) => customerIds)),
    meteringPoints: unique(changes.flatMap(({ meteringPoints }) => meteringPoints)),
    fromDay: changes.map(({ fromDay }) => fromDay).reduce((first, day) => earlier(first, day)),
  };
  return [...merged, contractChanged.of(together)];
}
