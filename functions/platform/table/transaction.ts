import {
  ConditionalCheckFailedException,
  TransactionCanceledException,
  TransactionConflictException,
} from '@aws-sdk/client-dynamodb';
import type { DynamoDBDocumentClient, TransactWriteCommandInput } from '@aws-sdk/lib-dynamodb';
import { DeleteCommand, PutCommand, TransactWriteCommand } from '@aws-sdk/lib-dynamodb';
import { invariant } from '../../../domain/values/errors.ts';
import type { Item } from './item.ts';
import { MAX_TRANSACTION_ITEMS } from './layout.ts';
import { WriteConflict } from './retry.ts';

export type Action = NonNullable<TransactWriteCommandInput['TransactItems']>[number];

const WORTH_RETRYING = new Set(['ConditionalCheckFailed', 'TransactionConflict', 'ThrottlingError']);

export function conditionOf(expected: string | null | undefined, item?: Item) {
  if (expected === undefined) return {};
  const conditions = [expected === null ? 'attribute_not_exists(pk)' : 'revision = :read'];
  const values: Record<string, string> = expected === null ? {} : { ':read': expected };
  if (item) {
    // The SDK repeats a call whose answer was lost. The repeat finds its own write, which is no conflict.
    conditions.push('revision = :own');
    values[':own'] = item.revision;
  }
  return { ConditionExpression: conditions.join(' OR '), ExpressionAttributeValues: values };
}

/** All of the actions or none. A lone action goes without a transaction, at half the price. */
export async function writeAtomically(client: DynamoDBDocumentClient, actions: Action[]): Promise<void> {
  invariant(actions.length <= MAX_TRANSACTION_ITEMS, 'a change fits in one transaction');
  const [first, second] = actions;
  try {
    if (second) await client.send(new TransactWriteCommand({ TransactItems: actions }));
    else if (first?.Put) await client.send(new PutCommand(first.Put));
    else if (first?.Delete) await client.send(new DeleteCommand(first.Delete));
  } catch (error) {
    throw isConflict(error)
      ? new WriteConflict('Another request changed the same data', { cause: error })
      : error;
  }
}

function isConflict(error: unknown): boolean {
  if (error instanceof TransactionCanceledException) {
    return error.CancellationReasons?.some(({ Code = '' }) => WORTH_RETRYING.has(Code)) ?? false;
  }
  return error instanceof ConditionalCheckFailedException || error instanceof TransactionConflictException;
}
