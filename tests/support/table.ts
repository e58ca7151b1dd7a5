import { DeleteItemCommand, paginateScan } from '@aws-sdk/client-dynamodb';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { bareDataOf } from '../../functions/platform/table/item.ts';

/** Of an item as DynamoDB holds it. */
export const dataOf = ({ data }) => bareDataOf({ data: data.S ?? data.B });

/** Every item of every tenant, as DynamoDB holds it. */
export async function wholeTable({ settings }) {
  const pages = paginateScan({ client: platformDynamoOf(settings) }, { TableName: settings.tableName });
  return (await Array.fromAsync(pages)).flatMap(({ Items }) => Items);
}

/** Makes a new tenant look like one that is older than every migration. */
export async function forgetMigrations({ id, service }) {
  const TableName = service.settings.tableName;
  for (const { pk, sk } of await wholeTable(service)) {
    if (pk.S === `${id}#tenancy#needless-migrations`)
      await platformDynamoOf(service.settings).send(new DeleteItemCommand({ TableName, Key: { pk, sk } }));
  }
}
