import { HOUR_MS } from '../../../domain/values/time/days.ts';
import { customerErased } from '../../../events/personal-data.ts';
import { itemsWhere, removeAll } from '../../platform/erasing.ts';
import { on } from '../../platform/worker.ts';
import type { Pass } from './items.ts';
import { links, mailedAt, sessions } from './items.ts';
import { endPasses } from './self-service.ts';

export const eraseSignIns = on(customerErased, async (scope, { customerId }) => {
  // First, so that a link which is on its way is of no use.
  await endPasses(scope, { customerId, at: Date.now() });
  const isOwn = ({ person }: Pass) => 'customerId' in person && person.customerId === customerId;
  for (const passes of [links, sessions]) await removeAll(scope, await itemsWhere(scope, passes, isOwn));
  // These go by a hash of an address that is no longer known here, and one machine's table drops nothing by itself.
  await removeAll(
    scope,
    await itemsWhere(scope, mailedAt, (times) => times.every((at) => at < Date.now() - HOUR_MS)),
  );
});
