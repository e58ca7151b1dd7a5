import type { AwsJsonServer } from '../aws-json.ts';
import { AwsError, serveAwsJson } from '../aws-json.ts';
import { Disk } from '../disk/disk.ts';
import type { Store, WireItem } from './dynalite.ts';
import { runOperation } from './dynalite.ts';
import { Level } from './level.ts';
import { RequestTokens } from './request-tokens.ts';
import { stagingOf } from './staging.ts';
import type { TransactInput } from './transact.ts';
import { stageTransaction } from './transact.ts';

const READS = new Set(['GetItem', 'BatchGetItem', 'Query', 'Scan', 'CreateTable', 'DescribeTable']);
const WRITES = new Set(['PutItem', 'UpdateItem', 'DeleteItem', 'BatchWriteItem']);

/** dynalite with transactions and a stream: `onPut` hears of each write's items once they are on disk. */
export async function startDynamoDb(
  folder: string,
  onPut: (items: WireItem[]) => void,
  onAnswer?: (operation: string, input: object, output: object) => void,
  disk = new Disk(folder),
): Promise<AwsJsonServer> {
  disk.watch(folder);
  const level = new Level(folder, disk);
  await level.open();
  const tokens = new RequestTokens();
  let lastWrite: Promise<unknown> = Promise.resolve();

  /** One writer at a time, so that no condition is checked against a state that another is about to change. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = lastWrite.then(work);
    lastWrite = result.catch(() => {});
    return result;
  }

  async function write(stage: (staged: Store, store: Store) => Promise<unknown>): Promise<unknown> {
    await disk.admit();
    return level.use(async (store) => {
      const staging = stagingOf(store);
      const output = await stage(staging.store, store);
      await level.commit(store, staging.changes);
      onPut(staging.putItems);
      return output;
    });
  }

  async function operate(operation: string, input: TransactInput): Promise<unknown> {
    if (READS.has(operation)) return level.use((store) => runOperation(store, operation, input));
    if (WRITES.has(operation)) return inTurn(() => write((staged) => runOperation(staged, operation, input)));
    if (operation !== 'TransactWriteItems')
      throw new AwsError('UnknownOperationException', `No ${operation} here`);
    await inTurn(() =>
      tokens.once(input, () => write((staged, store) => stageTransaction(store, staged, input))),
    );
    return {};
  }

  const server = await serveAwsJson(async (operation, input: TransactInput) => {
    const output = await operate(operation, input);
    onAnswer?.(operation, input, output as object);
    return output;
  });

  return {
    ...server,
    async stop() {
      await server.stop();
      await inTurn(() => level.close());
    },
  };
}
