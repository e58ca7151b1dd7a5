import { paginateScan } from '@aws-sdk/client-dynamodb';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { bareDataOf } from '../../functions/platform/table/item.ts';

/** Of an item as DynamoDB holds it. */
export const dataOf = ({ data }) => bareDataOf({ data: data.S ?? data.B });

/** Every item of every tenant, as DynamoDB holds it. */
export async function wholeTable({ settings }) {
  const pages = paginateScan({ client: platformDynamoOf(settings) }, { TableName: settings.tableName });
  return (await Array.fromAsync(pages)).flatMap(({ Items }) => Items);
}
