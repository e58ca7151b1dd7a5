import { PutCommand } from '@aws-sdk/lib-dynamodb';
import type { Storage } from '../platform/scope.ts';
import { tenantDynamoOf } from '../platform/table/client.ts';
import { bareItem } from '../platform/table/item.ts';
import { TENANT_LIST_PARTITION } from '../platform/table/layout.ts';

export const listingOf = (tenantId: string) => bareItem({ pk: TENANT_LIST_PARTITION, sk: tenantId }, {});

/** Safe to repeat, so a PUT that failed between the tenant and its listing is mended by sending it again. */
export async function listTenant({ settings, table: { tenantId } }: Storage): Promise<void> {
  const Item = listingOf(tenantId);
  await tenantDynamoOf(settings, tenantId).send(new PutCommand({ TableName: settings.tableName, Item }));
}
