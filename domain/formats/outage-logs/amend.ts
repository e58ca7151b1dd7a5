import type { Outage } from '../../facts/outages/outage.ts';
import { outageFields } from '../../facts/outages/outage.ts';
import type { ResolvedOutage } from '../../facts/outages/stages.ts';
import { endOfStage, interruptionsOf, selected } from '../../facts/outages/stages.ts';
import { yearAt } from '../../facts/outages/years.ts';
import { describeFault, invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { faultsOf, plainErrors } from '../../values/messages/schema-faults.ts';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS } from '../../values/time/days.ts';
import type { LoggedOutage } from './read-log.ts';

const MAX_SHIFT_MS = 31 * DAY_MS;
const MAX_SHIFT_OVER_NEW_YEAR_MS = 2 * DAY_MS;

/** The outage that a log makes of what is recorded. Its places and stages are the log's, and a blank erases nothing else. */
export function amendedBy({ line, outage: logged }: LoggedOutage, before: Outage | undefined): Outage {
  const alike = before?.cause === logged.cause ? before : undefined;
  const { id, ...fields } = {
    ...logged,
    endedAt: logged.endedAt ?? before?.endedAt,
    eventEndedAt: logged.eventEndedAt ?? alike?.eventEndedAt,
    agreedLimitHours: logged.agreedLimitHours ?? alike?.agreedLimitHours,
    noticeGivenOn: logged.noticeGivenOn ?? alike?.noticeGivenOn,
    note: logged.note ?? before?.note,
  };
  const { data, error } = outageFields.safeParse(fields, { error: plainErrors });
  if (data) return { id, ...data };
  const { path, detail } = faultsOf(error)[0]!;
  throw invalidLine(line, describeFault({ field: path.join('.'), detail }));
}

/** Where the numbers start anew each year, this year's first outage must not wipe out last year's. */
export function checkSameOutage({ line, outage }: LoggedOutage, before: Outage, now: Instant): void {
  const start = Date.parse(before.startedAt);
  const loggedStart = Date.parse(outage.startedAt);
  const year = yearAt(loggedStart);
  const mostMs = year === yearAt(start) ? MAX_SHIFT_MS : MAX_SHIFT_OVER_NEW_YEAR_MS;
  if (start > now || Math.abs(loggedStart - start) <= mostMs) return;
  const day = before.startedAt.slice(0, 10);
  throw invalidLine(line, say('outageLog.idTaken', { id: outage.id, day, prefix: `${year}-` }));
}

/** A row for a whole substation may follow its feeders' earlier ones. A row that earlier ends leave nothing of is a contradiction. */
export function checkRows({ stages, outage }: LoggedOutage, resolved: ResolvedOutage): void {
  if (!outage.restorations) return;
  const cut = interruptionsOf({ ...resolved, outage });
  for (const stage of stages) {
    const isBackSooner = (eic: string) => endOfStage(cut.get(eic)!) < endOfStage(stage);
    const points = selected(stage.selection, resolved);
    const eic = points.every(isBackSooner) ? points[0] : stage.selection.meteringPoints?.find(isBackSooner);
    if (eic)
      throw invalidLine(
        stage.line,
        say('outageLog.backSoonerByAnotherRow', { eic, endedAt: cut.get(eic)!.endedAt! }),
      );
  }
}
