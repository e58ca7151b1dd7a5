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
import type { WaitingReading } from '../../../domain/facts/readings/reading.ts';
import { readingFields, registerValues } from '../../../domain/facts/readings/reading.ts';
import { addReading, readingDueOn } from '../../../domain/facts/readings/record.ts';
import { isFarOff } from '../../../domain/facts/usage/reading-doubt.ts';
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
import { doubtOf, doubtView } from '../readings/doubts.ts';
import { readingsAt, readingsByPoint, waitingByPoint } from '../readings/find.ts';
import { changeRegister } from '../readings/save.ts';

const MAX_SHOWN = 36;
const MAX_WAITING = 10;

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
    waiting: z
      .array(z.object({ day, values: registerValues }))
      .optional()
      .describe('Far off, so the operator checks them. Until then they can be sent again.'),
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

function viewOf(scope: Scope, meter: Meter, allWaiting: WaitingReading[] = []): z.infer<typeof ownMeter> {
  const { point, readings } = meter;
  const days = sendableDays(meter, ownId(scope), scope.today, scope.pack);
  const waiting = ownReadings({ point, readings: allWaiting }, ownId(scope));
  const owed = days.find((one) => one.isOwed && waiting.every((held) => held.day < one.day))?.day;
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
    waiting: waiting.length > 0 ? waiting.map((one) => ({ day: one.day, values: one.values })) : undefined,
    readings: ownReadings(meter, ownId(scope))
      .slice(-MAX_SHOWN)
      .toReversed()
      .map((one) => ({ day: one.day, values: shownBy(one), used: used.get(one.day) })),
  };
}

const sent = z.strictObject({ meteringPointEic: eic, ...readingFields.omit({ rolloverAt: true }).shape });

async function ownPoint(scope: Scope, code: string) {
  const record = await findPoint(scope, code);
  return found(
    record && customerDaysAt(record, ownId(scope)).length > 0 ? record : undefined,
    say('point.unknown', { eic: code }),
  );
}

function checkDay(scope: Scope, meter: Meter, waiting: WaitingReading[], when: string): void {
  const isCorrection = ownReadings({ ...meter, readings: waiting }, ownId(scope)).some(
    (one) => one.day === when,
  );
  // A later reading may be another customer's, which a refusal would quote.
  if (isCorrection && meter.readings.every((one) => one.day < when)) return;
  const days = sendableDays(meter, ownId(scope), scope.today, scope.pack).map((one) => one.day);
  if (days.length === 0) throw new Conflict(say('reading.notTakenToday'));
  if (!days.includes(when))
    throw invalidField(
      'day',
      say('input.notOneOf', { values: days.map((one) => say('value.day', { day: one })) }),
    );
}

async function take(scope: Scope, { meteringPointEic: code, ...reading }: z.infer<typeof sent>) {
  const point = await ownPoint(scope, code);
  await changeRegister(scope, code, reading.day, ({ known, waiting }) => {
    const meter = { point, readings: known };
    const recorded = ownReadings(meter, ownId(scope)).find((one) => one.day === reading.day);
    if (recorded && isSame(recorded.values, reading.values)) return { known, waiting };
    if (recorded) throw conflictingField('day', say('reading.alreadySent', { day: reading.day }));
    checkDay(scope, meter, waiting, reading.day);
    checkMeter(point, reading, scope.today);
    checkPlausible(meter, reading.day, reading.values);
    const receivedOn = waiting.find((one) => one.day === reading.day)?.receivedOn ?? scope.today;
    const after = addReading(known, reading, receivedOn);
    if (!isFarOff(point, after, reading.day, scope.pack)) return { known: after, waiting };
    const others = waiting.filter((one) => one.day !== reading.day);
    if (others.length >= MAX_WAITING) throw new Conflict(say('reading.tooManyWaiting'));
    return { known, waiting: [...others, { ...reading, receivedOn }] };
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
      const eics = points.map((point) => point.eic);
      const [known, waiting] = await Promise.all([readingsByPoint(scope, eics), waitingByPoint(scope, eics)]);
      const meters = points.map((point) =>
        viewOf(scope, { point, readings: known.get(point.eic) ?? [] }, waiting.get(point.eic)),
      );
      return {
        items: meters.filter((one) => one.waiting ?? one.readings.length + one.sendableDays.length > 0),
        next: null,
      };
    },
  }),
  route({
    ...common,
    method: 'POST',
    summary: "Send a reading, for one of the meter's `sendableDays`, or correct one that is `waiting`",
    body: sent,
    handle: (scope, { body }) => take(scope, body),
  }),
  route({
    ...common,
    method: 'POST',
    path: '/me/readings/dry-run',
    summary: 'Ask whether a reading would wait for the operator, and change nothing',
    body: sent,
    response: doubtView,
    async handle(scope, { body: { meteringPointEic: code, ...reading } }) {
      const point = await ownPoint(scope, code);
      const waiting = (await waitingByPoint(scope, [code])).get(code) ?? [];
      checkDay(scope, { point, readings: await readingsAt(scope, code) }, waiting, reading.day);
      return doubtOf(scope, point, reading.day, (known) => addReading(known, reading, scope.today));
    },
  }),
];
