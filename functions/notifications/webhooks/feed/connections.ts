import * as z from 'zod';
import { suppliesAt, supplyOn } from '../../../../domain/facts/contracts/supply.ts';
import type { DataOf } from '../../../../domain/formats/webhooks/catalogue.ts';
import { CATALOGUE } from '../../../../domain/formats/webhooks/catalogue.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import type { connectionChanged } from '../../../../events/invoicing.ts';
import { findConnection, findConnectionRequest } from '../../../collections/queries.ts';
import { findPoint } from '../../../contracts/queries.ts';
import type { Scope } from '../../../platform/scope.ts';
import { collection } from '../../../platform/table/collection.ts';
import { tellDifference, toldAs } from './told.ts';

type State = DataOf<'connection.changed'>['state'];

/** By point and day: the states, in the order in which they were told. */
const toldStates = collection(
  'notifications',
  'told-connection',
  toldAs(z.array(CATALOGUE['connection.changed'].data.shape.state)),
);

/** By request. */
const toldRequests = collection(
  'notifications',
  'told-request',
  toldAs(CATALOGUE['connection-request.changed'].data),
);

export async function tellOfConnection(
  scope: Scope,
  { eic, state, day }: z.infer<typeof connectionChanged.schema>,
): Promise<void> {
  const supply = supplyOn(suppliesAt((await findPoint(scope, eic))!), day);
  if (!supply) return;
  await tellDifference(scope, toldStates.key(eic, day), async (told = []) => {
    const states = told.includes(state) ? [...told] : [...told, state];
    // One day's events may come in the wrong order, or truly repeat. The day's last word must be the right one.
    const last = await stateLeftOn(scope, eic, day);
    if (last && states.includes(last) && states.at(-1) !== last) states.push(last);
    const news = states.slice(told.length).map((one) => ({
      type: 'connection.changed' as const,
      sellerEic: supply.sellerEic,
      data: { meteringPointEic: eic, state: one, day },
    }));
    return { state: states, news };
  });
}

/** Where nothing has changed on a later day. */
async function stateLeftOn(scope: Scope, eic: string, day: Day): Promise<State | undefined> {
  const last = await findConnection(scope, eic);
  return last?.day === day ? last.state : undefined;
}

export function tellOfRequest(scope: Scope, { id }: { id: string }): Promise<void> {
  const type = 'connection-request.changed';
  return tellDifference(scope, toldRequests.key(id), async () => {
    const request = await findConnectionRequest(scope, id);
    if (!request) return undefined;
    // Parsing leaves out people's own words, which may name the customer.
    const data = CATALOGUE[type].data.parse({ ...request, requestId: id });
    return { state: data, news: [{ type, sellerEic: request.sellerEic, data }] };
  });
}
