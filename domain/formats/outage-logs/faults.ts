import { areaName } from '../../facts/contracts/area.ts';
import type { AreaKind } from '../../facts/contracts/area.ts';
import { areasOf } from '../../facts/outages/stages.ts';
import type { InvalidInput } from '../../values/errors.ts';
import { describeFault, invalidLine } from '../../values/errors.ts';
import { labelOf } from '../../values/messages/labels.ts';
import type { Message } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import type { LoggedOutage, Stage } from './read-log.ts';

/** The row that has the point, feeder or substation which a message is about. */
function rowNaming({ params }: Message, stages: Stage[]): Stage | undefined {
  const { eic, kind, name } = params as { eic?: string; kind?: AreaKind; name?: string };
  const area = kind && name && areaName(kind, name);
  return stages.find(({ selection }) =>
    eic ? selection.meteringPoints?.includes(eic) : area && areasOf(selection).includes(area),
  );
}

/** A log has rows and no fields, so a fault in an outage's field goes to the row that it came from, or else to the first. */
export function onItsRow(error: InvalidInput, logged: LoggedOutage, recordedEnd?: string): InvalidInput {
  const { field, detail } = error.faults[0]!;
  if (!field || typeof detail === 'string') return error;
  const { line, outage, stages } = logged;
  const naming = rowNaming(detail, stages);
  if (naming) return invalidLine(naming.line, detail);

  // Each restoration is the end of some rows.
  const restoration = outage.restorations?.find((_, index) => field === `restorations.${index}.at`);
  const end = field === 'endedAt' ? outage.endedAt : restoration?.at;
  const row = stages.find(({ endedAt }) => end && endedAt === end) ?? { line };
  const fault = describeFault({
    field,
    label: named(field, labelOf(restoration ? 'endedAt' : field)),
    detail,
  });
  // A log's own times are in order by now, so these come of the recorded end, which a blank one leaves standing.
  if (recordedEnd && ['outage.restoredAfterEnd', 'outage.notAfterStart'].includes(detail.code))
    return invalidLine(row.line, say('outageLog.recordedEndTooEarly', { endedAt: recordedEnd, fault }));
  return invalidLine(row.line, fault);
}
