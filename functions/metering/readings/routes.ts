import * as z from 'zod';
import { checkMeter } from '../../../domain/facts/readings/meter.ts';
import {
  meterChangeFields,
  reading,
  readingFields,
  without,
} from '../../../domain/facts/readings/reading.ts';
import { addMeterChange, addReading, consistent } from '../../../domain/facts/readings/record.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findPoint } from '../../contracts/queries.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { readingsAt } from './find.ts';
import { changeReadings } from './save.ts';

const params = z.object({ eic });
export const pointOf = async (scope: Scope, code: string) =>
  found(await findPoint(scope, code), say('point.unknown', { eic: code }));

export const readingRoutes = [
  route({
    method: 'POST',
    path: '/metering-points/{eic}/readings',
    summary: "Record the registers at the end of a day, or correct that day's",
    callers: STAFF,
    params,
    body: readingFields,
    response: reading,
    async handle(scope, { params: { eic: code }, body }) {
      checkMeter(await pointOf(scope, code), body, scope.today);
      return (await changeReadings(scope, code, body.day, (known, receivedOn) =>
        addReading(known, body, receivedOn),
      ))!;
    },
  }),
  route({
    method: 'POST',
    path: '/metering-points/{eic}/meter-changes',
    summary: "Record the old meter's last values and the new one's first",
    callers: STAFF,
    params,
    body: meterChangeFields,
    response: reading,
    async handle(scope, { params: { eic: code }, body }) {
      checkMeter(await pointOf(scope, code), body, scope.today);
      return (await changeReadings(scope, code, body.day, (known) =>
        addMeterChange(known, body, scope.today),
      ))!;
    },
  }),
  route({
    method: 'GET',
    path: '/metering-points/{eic}/readings',
    summary: "List a point's readings and meter changes, oldest first",
    callers: STAFF,
    params,
    response: listOf(reading),
    handle: async (scope, input) => ({
      items: await readingsAt(scope, (await pointOf(scope, input.params.eic)).eic),
      next: null,
    }),
  }),
  route({
    method: 'DELETE',
    path: '/metering-points/{eic}/readings/{day}',
    summary: "Remove a day's reading and meter change",
    callers: STAFF,
    params: params.extend({ day }),
    async handle(scope, { params: { eic: code, day: when } }) {
      await pointOf(scope, code);
      await changeReadings(scope, code, when, (known) => consistent(without(known, when)));
    },
  }),
];
