import type { IncomingHttpHeaders } from 'node:http';
import { DiskFault } from '../../functions/platform/disk.ts';
import type { Shortcut } from '../../functions/platform/settings.ts';
import type { LocalServer } from './loopback.ts';
import { listen, readBody } from './loopback.ts';

const MAX_REQUEST_BYTES = 16 * 1024 * 1024;

/** An error as an AWS service would answer it. */
export class AwsError extends Error {
  readonly body: Record<string, unknown>;

  constructor(type: string, message: string, more: Record<string, unknown> = {}) {
    super(message);
    this.name = type;
    this.body = { __type: type, message, ...more };
  }
}

export const validationError = (message: string) => new AwsError('ValidationException', message);

export interface AwsJsonServer extends LocalServer {
  shortcut: Shortcut;
}

/** A view, since the SDK's own kind of array warns when Buffer inspects it. */
const bytesOf = (body: Uint8Array) => Buffer.from(body.buffer, body.byteOffset, body.byteLength);

export const jsonAnswer = (statusCode: number, value: unknown) => ({
  statusCode,
  headers: { 'content-type': 'application/x-amz-json-1.0' },
  body: Buffer.from(JSON.stringify(value)),
});

/** Serves AWS's JSON protocol on a free loopback port, and by a shortcut to this process's own clients. It checks no signatures. */
export async function serveAwsJson(
  operate: (operation: string, input: never) => Promise<unknown>,
): Promise<AwsJsonServer> {
  async function answer(headers: IncomingHttpHeaders, body: Buffer | undefined) {
    try {
      if (!body || body.length > MAX_REQUEST_BYTES) throw validationError('The request is too large');
      // A web page cannot send this header to another origin, so none can reach the data through a browser.
      const operation = String(headers['x-amz-target']).split('.')[1];
      if (!operation || headers.origin) throw new AwsError('UnknownOperationException', 'Not an SDK call');
      return jsonAnswer(200, await operate(operation, JSON.parse(body.toString()) as never));
    } catch (error) {
      if (error instanceof AwsError) return jsonAnswer(400, error.body);
      if (error instanceof DiskFault) return jsonAnswer(507, { __type: error.name, message: error.message });
      return jsonAnswer(500, { __type: 'InternalServerError', message: String(error) });
    }
  }

  const server = await listen(0, async (request, response) => {
    const sent = await readBody(request, MAX_REQUEST_BYTES);
    const { statusCode, headers, body } = await answer(request.headers, sent);
    response.writeHead(statusCode, headers).end(body);
  });
  return {
    ...server,
    shortcut: {
      handle: async ({ headers, body }) => ({ response: await answer(headers, bytesOf(body)) }),
    },
  };
}
