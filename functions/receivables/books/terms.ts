import * as z from 'zod';
import { termsOn } from '../../../domain/terms/rates.ts';
import { translated } from '../../../domain/values/fields.ts';
import { withCodes } from '../../../domain/values/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';

const named = z.object({ code: z.string(), name: translated });

const view = z
  .object({
    charges: z.array(
      named.extend({
        clause: z.string(),
        eur: z.string().optional().describe('The most that it may be. Without it, the charge is at cost.'),
        untaxed: z.boolean().optional(),
      }),
    ),
    depositGrounds: z.array(named).describe('None, where the terms allow no deposit'),
    reminderDays: z.array(z.int()).describe("After the oldest overdue invoice's due day"),
    chargesForCheck: z.boolean().describe('A customer pays for the check of an unfounded dispute'),
  })
  .meta({ id: 'MoneyTerms' });

export const termsRoute = route({
  method: 'GET',
  path: '/ledger/terms',
  summary: "Read what today's terms let a clerk charge or ask for",
  callers: STAFF,
  response: view,
  handle({ pack, today }) {
    const { charges, deposits, reminders, disputes } = termsOn(pack, today);
    return Promise.resolve(
      view.parse({
        charges: withCodes(charges),
        depositGrounds: withCodes(deposits?.grounds),
        reminderDays: reminders?.afterDays ?? [],
        chargesForCheck: disputes?.checkCharge !== undefined,
      }),
    );
  },
});
