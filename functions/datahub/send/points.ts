import * as z from 'zod';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import type { HubPoint, PointFacts } from '../../../domain/formats/datahub/point.ts';
import { pointBody, pointFacts } from '../../../domain/formats/datahub/point.ts';
import { findPoints } from '../../contracts/queries.ts';
import { HubRefusal, readAs } from '../hub/faults.ts';
import { switchings } from '../items.ts';
import type { Run } from '../run.ts';
import { fingerprintOf } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { afterError, oneByOne, taken } from './outcomes.ts';

const fields = z.record(z.string(), z.unknown()).optional().catch(undefined);
const found = z.object({
  meteringPoints: z.array(
    z.object({
      meteringPoint: z.object({ meterEic: z.string() }),
      meterLocation: fields,
      electricityCharacteristics: fields,
      naturalGasCharacteristics: fields,
    }),
  ),
});

export const sendPoints: Sender = async (run, messages) => {
  const { scope } = run;
  const eics = messages.map(({ meteringPointEic }) => meteringPointEic!);
  const [points, switched] = await Promise.all([
    findPoints(scope, eics),
    scope.table.findMany(switchings, eics),
  ]);
  await oneByOne(run, messages, (message) => {
    const eic = message.meteringPointEic!;
    return send(run, message, pointFacts(points.get(eic)!, scope.today, switched.get(eic)));
  });
};

async function send(run: Run, message: Message, facts: PointFacts): Promise<Message> {
  const held = await heldByHub(run, facts);
  const addressPrint = fingerprintOf(facts.address);
  const hasMoved = (message.addressPrint ?? addressPrint) !== addressPrint;
  try {
    const body = pointBody(facts, run.feed, { held, hasMoved });
    await run.hub.callInContext(held ? 'PUT' : 'POST', '/v2/meter', facts.commodity, body);
  } catch (error) {
    // A point that the hub has takes agreements and data, though this change is refused.
    if (!(error instanceof HubRefusal && error.hasCode('no-change-received')))
      return afterError(run, { ...message, hubId: held && facts.eic }, error);
  }
  return taken(run, { ...message, hubId: facts.eic, addressPrint });
}

async function heldByHub({ hub }: Run, { eic, commodity }: PointFacts): Promise<HubPoint | undefined> {
  const search = { searchCriteria: { meterEic: eic }, pagination: { page: 0, pageSize: 1 } };
  try {
    const answer = await hub.callInContext('POST', '/v2/meter/search', commodity, search);
    return readAs(found, answer).meteringPoints.find(({ meteringPoint }) => meteringPoint.meterEic === eic);
  } catch (error) {
    const codes = ['metering-point-not-exists', 'metering-point-cannot-be-found'];
    if (error instanceof HubRefusal && error.hasCode(...codes)) return undefined;
    throw error;
  }
}
