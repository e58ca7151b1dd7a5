import { MAX_TRANSACTION_ITEMS, OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import { AwsError, validationError } from '../../infra/local/aws-json.ts';
import type { Action, Store, WireItem } from './store.ts';
import { keyOf } from './store.ts';
import type { Invocation } from './timeline.ts';
import type { Service } from './wire.ts';
import { jsonService } from './wire.ts';
import type { World } from './world.ts';
import { checkWall } from './world.ts';

export const TABLE_NAME = 'jaotus';

interface Query {
  IndexName?: string;
  ExpressionAttributeValues: WireItem;
  ExclusiveStartKey?: WireItem;
  Limit?: number;
}

type Batch<Requests> = { RequestItems: Record<typeof TABLE_NAME, Requests> };
type Operation = (caller: Invocation, input: never) => object;

const nameOf = ({ pk, sk }: WireItem) => `${pk?.S} ${sk?.S}`;

/** The calls of DynamoDB that the handlers make, with the ways in which each may fall short. */
export function tableService(world: World, store: Store): Service {
  const { faults, random } = world;
  const committedTokens = new Set<string>();

  function admit(caller: Invocation, keys: WireItem[], most: number): void {
    if (keys.length > most || new Set(keys.map(nameOf)).size < keys.length)
      throw validationError(`A call takes ${most} items at most, and each once`);
    const partitions = keys.map(({ pk }) => pk!.S!);
    checkWall(world, caller, partitions);
  }

  function apply({ module }: Invocation, actions: Action[]): object {
    world.trace?.(`${module} writes ${actions.map((action) => nameOf(keyOf(action))).join(', ')}`);
    for (const action of actions) store.apply(action);
    return {};
  }

  function writeOne(caller: Invocation, action: Action): object {
    admit(caller, [keyOf(action)], 1);
    if (faults.strikes('write conflicted', caller))
      throw new AwsError('TransactionConflictException', 'Simulated: a transaction holds the item');
    if (!store.allows(action)) throw new AwsError('ConditionalCheckFailedException', 'The condition failed');
    return apply(caller, [action]);
  }

  function transact(
    caller: Invocation,
    input: { TransactItems: Record<string, Action>[]; ClientRequestToken: string },
  ): object {
    if (committedTokens.has(input.ClientRequestToken)) return {};
    const actions = input.TransactItems.flatMap((item) => Object.values(item));
    admit(caller, actions.map(keyOf), MAX_TRANSACTION_ITEMS);
    const codes: string[] = actions.map((action) =>
      store.allows(action) ? 'None' : 'ConditionalCheckFailed',
    );
    if (faults.strikes('write conflicted', caller))
      codes[random.between(0, codes.length - 1)] = random.pick(['TransactionConflict', 'ThrottlingError']);
    if (codes.some((code) => code !== 'None')) {
      const CancellationReasons = codes.map((Code) => ({ Code }));
      throw new AwsError('TransactionCanceledException', 'Cancelled', { CancellationReasons });
    }
    committedTokens.add(input.ClientRequestToken);
    return apply(caller, actions);
  }

  /** What is done, in no order, and what is left. */
  function inPart<Request>(caller: Invocation, requests: Request[]): [Request[], Request[]] {
    const mixed = random.shuffled(requests);
    const isCut = mixed.length > 1 && faults.strikes('batch done in part', caller);
    return [mixed, isCut ? mixed.splice(random.between(1, mixed.length - 1)) : []];
  }

  function batchGet(caller: Invocation, { RequestItems }: Batch<{ Keys: WireItem[] }>): object {
    admit(caller, RequestItems[TABLE_NAME].Keys, 100);
    const [done, Keys] = inPart(caller, RequestItems[TABLE_NAME].Keys);
    return {
      Responses: { [TABLE_NAME]: done.flatMap((key) => store.get(key) ?? []) },
      UnprocessedKeys: Keys.length > 0 ? { [TABLE_NAME]: { Keys } } : {},
    };
  }

  function batchWrite(caller: Invocation, { RequestItems }: Batch<Record<string, Action>[]>): object {
    const actionsOf = (requests: Record<string, Action>[]) => requests.flatMap((one) => Object.values(one));
    admit(caller, actionsOf(RequestItems[TABLE_NAME]).map(keyOf), 25);
    const [done, left] = inPart(caller, RequestItems[TABLE_NAME]);
    apply(caller, actionsOf(done));
    return { UnprocessedItems: left.length > 0 ? { [TABLE_NAME]: left } : {} };
  }

  function queryIndex(caller: Invocation, shard: string | undefined): object {
    const entries = [...store.outbox.values()];
    const seen = faults.strikes('index lagged', caller)
      ? [...store.justLeft, ...entries].filter(() => random.chance(0.5))
      : entries;
    const once = new Map(seen.map((item) => [nameOf(item), item]));
    return { Items: [...once.values()].filter((item) => item[OUTBOX_INDEX.partition]!.S === shard) };
  }

  function query(caller: Invocation, input: Query): object {
    const { ExpressionAttributeValues: values, ExclusiveStartKey: start, Limit = Infinity } = input;
    if (input.IndexName) return queryIndex(caller, values[':shard']?.S);
    const partition = (values[':pk'] ?? values[':list'])!.S!;
    checkWall(world, caller, [partition]);
    const found = store
      .between(partition, values[':from']?.S, values[':to']?.S)
      .filter(({ sk }) => !start || sk!.S! > start.sk!.S!);
    const isCut = found.length > 0 && faults.strikes('page cut short', caller);
    const size = Math.min(Limit, isCut ? random.between(1, found.length) : Infinity);
    const last = found[size - 1];
    return { Items: found.slice(0, size), LastEvaluatedKey: last && { pk: last.pk, sk: last.sk } };
  }

  const operations: Record<string, Operation> = {
    GetItem(caller, { Key }: { Key: WireItem }) {
      checkWall(world, caller, [Key.pk!.S!]);
      return { Item: store.get(Key) };
    },
    PutItem: writeOne,
    DeleteItem: writeOne,
    TransactWriteItems: transact,
    BatchGetItem: batchGet,
    BatchWriteItem: batchWrite,
    Query: query,
  };
  return jsonService((name, input, caller) => {
    const operation = operations[name];
    if (!operation) throw validationError(`The simulator has no ${name}`);
    return operation(caller, input);
  });
}
