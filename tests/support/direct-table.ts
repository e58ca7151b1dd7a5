import { randomUUID } from 'node:crypto';
import { marshallInput, unmarshallOutput } from '@aws-sdk/lib-dynamodb/dist-es/commands/utils.js';

/** Changes each binary value of a request or an answer in place. No attribute of ours is named `B`. */
function withBinaries(tree, change) {
  if (tree.B !== undefined) tree.B = change(tree.B);
  else
    for (const part of Object.values(tree)) if (part && typeof part === 'object') withBinaries(part, change);
  return tree;
}

const encoded = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64');
const decoded = (text) => new Uint8Array(Buffer.from(text, 'base64'));

/** Whether it is a document command, and the client has a shortcut to the table in place of a handler of the SDK's. */
export const isDirect = ({ config }, { clientCommand }) =>
  clientCommand && config.requestHandler.constructor === Object;

/**
 * Gives the table the request that the SDK would, without the middleware, which costs more than the table's own work.
 * An error is left to the SDK, to name and to retry. A service in a process of its own, and a bundle, use all of the SDK.
 */
export async function sendDirectly({ config }, operation, command, sendBySdk) {
  if (operation === 'TransactWriteItems') command.input.ClientRequestToken ??= randomUUID();
  const input = marshallInput(command.input, command.inputKeyNodes, { convertTopLevelContainer: true });
  const answer = await config.requestHandler.handle({
    headers: { 'x-amz-target': `DynamoDB_20120810.${operation}` },
    body: Buffer.from(JSON.stringify(withBinaries(input, encoded))),
  });
  if (answer.response.statusCode === 200) {
    const output = withBinaries(JSON.parse(answer.response.body.toString()), decoded);
    return unmarshallOutput(output, command.outputKeyNodes, { convertWithoutMapWrapper: true });
  }
  const unread = [answer];
  command.middlewareStack.add((next) => async (call) => unread.pop() ?? next(call), {
    step: 'deserialize',
    priority: 'low',
  });
  return sendBySdk();
}
