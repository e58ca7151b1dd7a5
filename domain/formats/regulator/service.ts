import * as z from 'zod';
import type { ServiceRequest } from '../../facts/outages/service.ts';
import { serviceStatus, statusOf } from '../../facts/outages/service.ts';
import { cell } from '../../values/sheet.ts';
import type { Day } from '../../values/time/days.ts';
import type { Pseudonyms } from './columns.ts';
import { pointCell, yesNo, yesNoCell } from './columns.ts';

export const serviceRow = z.object({
  request: cell.text.describe("The request's pseudonym"),
  kind: cell.text.describe(
    "As the pack's `serviceDeadlines` name it, or planned-outage-notice or non-payment-disconnection",
  ),
  point: pointCell.optional(),
  outage: cell.text.optional().describe("For a notice: the outage's pseudonym"),
  networkCut: yesNoCell,
  receivedOn: cell.day,
  dueOn: cell.day,
  doneOn: cell.day.optional(),
  status: cell.word.describe(serviceStatus.options.join(', ')),
});

export function serviceRowOf(
  request: ServiceRequest,
  today: Day,
  names: Pseudonyms,
): z.infer<typeof serviceRow> {
  const { id, kind, meteringPointEic, outageId, networkCut, receivedOn, dueOn, doneOn } = request;
  return {
    request: names.request(id),
    kind: request.cause ? 'non-payment-disconnection' : kind,
    point: meteringPointEic && names.point(meteringPointEic),
    outage: outageId && names.outage(outageId),
    networkCut: yesNo(networkCut),
    receivedOn,
    dueOn,
    doneOn,
    status: statusOf(request, today),
  };
}
