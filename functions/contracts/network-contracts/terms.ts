import * as z from 'zod';
import { termsOn } from '../../../domain/terms/rates.ts';
import { commodity, translated } from '../../../domain/values/fields.ts';
import { withCodes } from '../../../domain/values/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';

const named = z.object({ code: z.string(), name: translated });

const view = z
  .object({
    clauses: z
      .record(z.string(), z.string())
      .describe('Of each rule that the terms have, by its key in the pack'),
    breachGrounds: z.array(named.extend({ clause: z.string(), withoutNotice: z.boolean().optional() })),
    profiles: z.array(named.extend({ commodity })).describe('The kinds of standard profile'),
  })
  .meta({ id: 'Terms' });

export const termsRoute = route({
  method: 'GET',
  path: '/terms',
  summary: "Read which rules today's terms have, and what a clerk can choose from under them",
  callers: STAFF,
  response: view,
  handle({ pack, today }) {
    const terms = termsOn(pack, today);
    const clauses = Object.entries(terms).flatMap(([name, rule]) =>
      typeof rule === 'object' && 'clause' in rule ? [[name, rule.clause] as const] : [],
    );
    const profiles = pack.commodities.flatMap((carried) =>
      withCodes(pack.standardProfiles?.[carried]?.kinds).map((kind) => ({ ...kind, commodity: carried })),
    );
    return Promise.resolve(
      view.parse({
        clauses: Object.fromEntries(clauses),
        breachGrounds: withCodes(terms.breaches?.grounds),
        profiles,
      }),
    );
  },
});
