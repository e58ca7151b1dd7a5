import * as z from 'zod';
import type { Holder } from '../../../domain/facts/contracts/cut-notice.ts';
import { isHeatedHome } from '../../../domain/facts/contracts/cut-notice.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { day } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';

export const cutCheck = z
  .object({
    day,
    allowed: z.boolean().describe('As the facts stand now. A payment can still change it.'),
    detail: wording.optional().describe('Why not'),
    heatedHome: z.boolean().optional().describe('Absent if the customer is not a person'),
  })
  .meta({ id: 'CutCheck' });

/** Asks what recording the cut would ask, so that the two cannot differ. */
export async function checked(on: Day, holder: Holder | undefined, check: () => unknown) {
  const heatedHome =
    holder?.customer.kind === 'person' ? isHeatedHome(holder.customer, holder.contract) : undefined;
  try {
    await check();
    return { day: on, allowed: true, heatedHome };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { day: on, allowed: false, detail: error.reason, heatedHome };
  }
}
