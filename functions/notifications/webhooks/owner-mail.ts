import * as z from 'zod';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import type { webhookPaused } from '../../../events/webhooks.ts';
import { findSeller } from '../../contracts/queries.ts';
import { compose } from '../../platform/mail/compose.ts';
import { send } from '../../platform/mail/transports.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, put } from '../../platform/table/collection.ts';
import { companyOf } from '../../tenancy/queries.ts';
import { letterOf } from '../letter.ts';

/** By pause: the address that was told of it. */
const mailed = collection('notifications', 'webhook-pause-mail', z.string());

/** The queue repeats a mail that fails. A seller with no address hears through the operator, who gets an alert. */
export async function mailOwner(
  scope: Scope,
  { id, sellerEic, host, error, reason }: z.infer<typeof webhookPaused.schema>,
): Promise<void> {
  const { table, tenant, pack, today } = scope;
  const { name, email } = factOn((await findSeller(scope, sellerEic))!.history, today);
  if (!email || !companyOf(tenant, pack) || (await table.get(mailed.key(id)))) return;
  const values = {
    host,
    error: translatedOf(reason ?? error),
    path: `/v1/tenants/${tenant.id}/sellers/${sellerEic}/webhook`,
  };
  const owner = { name, email, language: 'et' } as const;
  const letter = await letterOf(scope, 'webhook-paused', values, owner);
  await send(scope, await compose(scope, id, owner, letter));
  await table.commit([put(mailed.key(id), email)]);
}
