import { MAX_TRANSACTION_ITEMS, TABLE_KEY } from '../../../functions/platform/table/layout.ts';
import { AwsError, validationError } from '../aws-json.ts';
import type { Store, WireItem } from './dynalite.ts';
import { itemSize, runOperation } from './dynalite.ts';
import { stagingOf } from './staging.ts';

interface Action {
  TableName: string;
  Key?: WireItem;
  Item?: WireItem;
}

export interface TransactInput {
  TransactItems?: Record<string, Action>[];
  ClientRequestToken?: string;
}

const MAX_BYTES = 4 * 1024 * 1024;

/** A condition check is a conditional delete whose write is thrown away. */
const OPERATIONS: Record<string, string> = {
  Put: 'PutItem',
  Update: 'UpdateItem',
  Delete: 'DeleteItem',
  ConditionCheck: 'DeleteItem',
};

/** Stages every action, or refuses them all as DynamoDB would, with a reason for each. */
export async function stageTransaction(store: Store, staged: Store, input: TransactInput): Promise<void> {
  const actions = actionsOf(input);
  const reasons = await Promise.all(
    actions.map(async ([kind, action]) => {
      const target = kind === 'ConditionCheck' ? stagingOf(store).store : staged;
      try {
        await runOperation(target, OPERATIONS[kind]!, action);
        return { Code: 'None' };
      } catch (error) {
        if (!(error instanceof AwsError) || error.name !== 'ConditionalCheckFailedException') throw error;
        return { Code: 'ConditionalCheckFailed', Message: error.message };
      }
    }),
  );
  if (reasons.every(({ Code }) => Code === 'None')) return;
  const message = `Transaction cancelled: [${reasons.map(({ Code }) => Code).join(', ')}]`;
  throw new AwsError('TransactionCanceledException', message, { CancellationReasons: reasons });
}

function actionsOf({ TransactItems = [] }: TransactInput): [string, Action][] {
  if (TransactItems.length === 0 || TransactItems.length > MAX_TRANSACTION_ITEMS) {
    throw validationError(`A transaction must have 1 to ${MAX_TRANSACTION_ITEMS} items`);
  }
  const actions = TransactItems.map((item) => {
    const [only, extra] = Object.entries(item);
    if (!only || extra || !OPERATIONS[only[0]])
      throw validationError('A transaction item must have one action');
    return only;
  });
  const itemIn = ({ Item, Key }: Action) => Item ?? Key ?? {};
  const keys = actions.map(([, action]) =>
    JSON.stringify([action.TableName, itemIn(action)[TABLE_KEY.partition], itemIn(action)[TABLE_KEY.sort]]),
  );
  if (new Set(keys).size < keys.length) throw validationError('A transaction cannot act on one item twice');
  if (actions.reduce((bytes, [, action]) => bytes + itemSize(itemIn(action)), 0) > MAX_BYTES) {
    throw validationError('A transaction may be 4 MB at most');
  }
  return actions;
}
