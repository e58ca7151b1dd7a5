import * as z from 'zod';
import type { MeteringPoint } from '../../../domain/facts/contracts/metering-point.ts';
import type { Reading } from '../../../domain/facts/readings/reading.ts';
import {
  meterChangeFields,
  readingFields,
  registerValues,
  waitingReading,
} from '../../../domain/facts/readings/reading.ts';
import { addMeterChange, addReading } from '../../../domain/facts/readings/record.ts';
import { isFarOff, unlessRefused } from '../../../domain/facts/usage/reading-doubt.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { isSame } from '../../platform/hash.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { readingsAt } from './find.ts';
import { waitingReadings } from './items.ts';
import { pointOf } from './routes.ts';
import { changeRegister } from './save.ts';

export const doubtView = z.object({
  isFarOff: z
    .boolean()
    .describe("The use would be far above the point's history. False for what would be refused."),
});

export async function doubtOf(
  scope: Scope,
  point: MeteringPoint,
  when: Day,
  change: (known: Reading[]) => Reading[],
) {
  const known = await readingsAt(scope, point.eic);
  const after = unlessRefused(() => change(known));
  return { isFarOff: after !== undefined && isFarOff(point, after, when, scope.pack) };
}

const params = z.object({ eic });
const DRY_RUN = { method: 'POST', callers: STAFF, params, response: doubtView } as const;

export const doubtRoutes = [
  route({
    ...DRY_RUN,
    path: '/metering-points/{eic}/readings/dry-run',
    summary: 'Ask whether a reading looks like a slip, and change nothing',
    body: readingFields,
    handle: async (scope, { params: { eic: code }, body }) =>
      doubtOf(scope, await pointOf(scope, code), body.day, (known) => addReading(known, body, scope.today)),
  }),
  route({
    ...DRY_RUN,
    path: '/metering-points/{eic}/meter-changes/dry-run',
    summary: "Ask whether a meter change's values look like a slip, and change nothing",
    body: meterChangeFields,
    handle: async (scope, { params: { eic: code }, body }) =>
      doubtOf(scope, await pointOf(scope, code), body.day, (known) =>
        addMeterChange(known, body, scope.today),
      ),
  }),
  route({
    method: 'GET',
    path: '/waiting-readings',
    summary: "List the customers' readings that wait for a clerk, by point",
    callers: STAFF,
    query: pageQuery.extend({ meteringPoint: eic.optional() }),
    response: listOf(z.object({ eic: z.string(), ...waitingReading.shape })),
    async handle({ table }, { query }) {
      const only = query.meteringPoint && { first: query.meteringPoint, last: query.meteringPoint };
      const page = await table.page(waitingReadings, only || pagingOf(query));
      const items = page.items.flatMap(({ key, data }) => data.map((one) => ({ eic: key.id, ...one })));
      return { ...listFrom(page, asStored), items };
    },
  }),
  route({
    method: 'POST',
    path: '/metering-points/{eic}/waiting-readings/{day}/decision',
    summary: 'Accept a waiting reading, or refuse it',
    callers: STAFF,
    params: params.extend({ day }),
    body: z.strictObject({
      values: registerValues.describe(
        'As you saw them. It is refused if the customer has changed them since.',
      ),
      isRight: z.boolean(),
    }),
    async handle(scope, { params: { eic: code, day: when }, body: { values, isRight } }) {
      await pointOf(scope, code);
      await changeRegister(scope, code, when, ({ known, waiting }) => {
        const seen = waiting.find((one) => one.day === when && isSame(one.values, values));
        if (!seen) throw new Conflict(say('reading.noLongerWaiting'));
        return {
          known: isRight ? addReading(known, { day: when, values }, seen.receivedOn) : known,
          waiting: waiting.filter((one) => one !== seen),
        };
      });
    },
  }),
];
