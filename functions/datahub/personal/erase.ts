import { ERASED } from '../../../domain/formats/personal-data/erased.ts';
import { customerErased } from '../../../events/personal-data.ts';
import { removeAll, rewrite } from '../../platform/erasing.ts';
import { on } from '../../platform/worker.ts';
import { feedKey, itemsOf } from '../items.ts';
import { messagesOn } from './record.ts';

/**
 * A message holds no details, but the hub's reason for a refusal may quote them, and a code can be guessed from its
 * fingerprint. This takes no lease: what a pass writes back meanwhile goes when the erasure is repeated.
 */
export const eraseMessages = on(customerErased, async (scope, { customerId, isWhole }) => {
  const messages = await messagesOn(scope, customerId);
  if (messages.length === 0) return;
  if (!isWhole) {
    await rewrite(scope, messages, (one) => ({
      ...one,
      reason: one.reason && { ...one.reason, message: ERASED },
    }));
    return;
  }
  const { unconfirmed } = itemsOf((await scope.table.find(feedKey))!);
  for (const { key, data } of messages)
    await removeAll(scope, [{ key }, data.listedAs ? { key: unconfirmed.key(data.listedAs) } : undefined]);
});
