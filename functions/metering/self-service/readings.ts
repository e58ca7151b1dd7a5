import * as z from 'zod';
import { customerDaysAt } from '../../../domain/accounts/self-service/days.ts';
import type { Meter } from '../../../domain/accounts/self-service/readings.ts';
import {
  checkPlausible,
  ownReadings,
  sendableDays,
  shownBy,
  usedByDay,
} from '../../../domain/accounts/self-service/readings.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { checkMeter } from '../../../domain/facts/readings/meter.ts';
import { readingFields, registerValues } from '../../../domain/facts/readings/reading.ts';
import { addReading, readingDueOn } from '../../../domain/facts/readings/record.ts';
import { Conflict, conflictingField, invalidField } from '../../../domain/values/errors.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findPoint, ownPoints } from '../../contracts/queries.ts';
import { isSame } from '../../platform/hash.ts';
import { CUSTOMER, ownId } from '../../platform/http/customer.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { readingsByPoint } from '../readings/find.ts';
import { changeReadings } from '../readings/save.ts';

const MAX_SHOWN = 36;

const ownMeter = z
  .object({
    eic: z.string(),
    unit: z.enum(['kWh', 'm³']),
    registers: z
      .enum(['total', 'day-night'])
      .optional()
      .describe('What a reading must have, where that is known'),
    sendableDays: z.array(day).describe('Latest first'),
    due: z.object({ day, by: day.optional() }).optional().describe('The latest reading that is owed'),
    readings: z
      .array(
        z.object({
          day,
          values: registerValues,
          used: z.string().optional().describe('Since the one before'),
        }),
      )
      .describe(`The latest ${MAX_SHOWN}, latest first`),
  })
  .meta({ id: 'OwnMeter' });

function viewOf(scope: Scope, meter: Meter): z.infer<typeof ownMeter> {
  const { point, readings } = meter;
  const days = sendableDays(meter, ownId(scope), scope.today, scope.pack);
  const owed = days.find(({ isOwed }) => isOwed)?.day;
  const isGas = connectionOn(point, scope.today).commodity === 'gas';
  const last = days.length > 0 ? readings.at(-1) : undefined;
  const registers = last && (shownBy(last).total ? 'total' : 'day-night');
  const used = usedByDay(meter, ownId(scope));
  return {
    eic: point.eic,
    unit: isGas ? 'm³' : 'kWh',
    registers: isGas ? 'total' : registers,
    sendableDays: days.map((one) => one.day),
    due: owed === undefined ? undefined : { day: owed, by: readingDueOn(owed, scope.pack) },
    readings: ownReadings(meter, ownId(scope))
      .slice(-MAX_SHOWN)
      .toReversed()
      .map((one) => ({ day: one.day, values: shownBy(one), used: used.get(one.day) })),
  };
}

const sent = z.strictObject({ meteringPointEic: eic, ...readingFields.omit({ rolloverAt: true }).shape });

async function take(scope: Scope, { meteringPointEic: code, ...reading }: z.infer<typeof sent>) {
  const [id, record] = [ownId(scope), await findPoint(scope, code)];
  const point = found(
    record && customerDaysAt(record, id).length > 0 ? record : undefined,
    say('point.unknown', { eic: code }),
  );
  await changeReadings(scope, code, reading.day, (readings) => {
    const meter = { point, readings };
    const known = ownReadings(meter, id).find((one) => one.day === reading.day);
    if (known && isSame(known.values, reading.values)) return readings;
    if (known) throw conflictingField('day', say('reading.alreadySent', { day: reading.day }));
    const days = sendableDays(meter, id, scope.today, scope.pack).map((one) => one.day);
    if (days.length === 0) throw new Conflict(say('reading.notTakenToday'));
    if (!days.includes(reading.day))
      throw invalidField(
        'day',
        say('input.notOneOf', { values: days.map((one) => say('value.day', { day: one })) }),
      );
    checkMeter(point, reading, scope.today);
    checkPlausible(meter, reading.day, reading.values);
    return addReading(readings, reading, scope.today);
  });
}

const common = { path: '/me/readings', callers: CUSTOMER };

export const ownReadingRoutes = [
  route({
    ...common,
    method: 'GET',
    summary: 'Your meters that are read by hand, with their readings and the one that is due',
    response: listOf(ownMeter),
    async handle(scope) {
      const points = await ownPoints(scope);
      const known = await readingsByPoint(
        scope,
        points.map((point) => point.eic),
      );
      const meters = points.map((point) => viewOf(scope, { point, readings: known.get(point.eic) ?? [] }));
      return { items: meters.filter((one) => one.readings.length + one.sendableDays.length > 0), next: null };
    },
  }),
  route({
    ...common,
    method: 'POST',
    summary: "Send a reading, for one of the meter's `sendableDays`",
    body: sent,
    handle: (scope, { body }) => take(scope, body),
  }),
];
