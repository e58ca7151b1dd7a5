import type { APIGatewayProxyEventV2 } from 'aws-lambda';
import * as z from 'zod';
import { InvalidInput, Refusal, TooLarge, cutShort } from '../../../domain/values/errors.ts';
import type { JsonLimits } from '../../../domain/values/json.ts';
import { parseWithin } from '../../../domain/values/json.ts';
import { labelOf } from '../../../domain/values/messages/labels.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { faultsOf, plainErrors } from '../../../domain/values/messages/schema-faults.ts';
import { HttpRefusal } from './problem.ts';

export type RawRequest = APIGatewayProxyEventV2;

export const MAX_FILE_BYTES = 4 * 1024 * 1024;
const USUAL_JSON = { bytes: 1024 * 1024, depth: 32, values: 60_000 };
const LARGE_JSON = { bytes: MAX_FILE_BYTES, depth: 32, values: 250_000 };
const MAX_FAULTS = 20;
const NOTHING = z.strictObject({});

export function checked<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input, { error: plainErrors });
  if (result.success) return result.data;
  const faults = faultsOf(result.error).slice(0, MAX_FAULTS);
  throw new InvalidInput(
    ...faults.map(({ path, detail }) => {
      const field = cutShort(path.join('.'), 200) || 'body';
      return { field, label: labelOf(field, input), detail };
    }),
  );
}

/** An unknown query parameter is refused, so that a misspelt filter cannot pass for no filter. */
export function parseParameters<Params, Query>(
  { pathParameters, queryStringParameters }: RawRequest,
  schemas: { params?: z.ZodType<Params>; query?: z.ZodType<Query> },
) {
  return {
    params: (schemas.params && checked(schemas.params, pathParameters)) as Params,
    query: checked<unknown>(schemas.query ?? NOTHING, queryStringParameters ?? {}) as Query,
  };
}

export function bytesOf({ body = '', isBase64Encoded }: RawRequest): Buffer {
  return Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8');
}

export function parseJson<Body>(
  request: RawRequest,
  schema: z.ZodType<Body> | undefined,
  isLarge = false,
): Body {
  if (!schema) return undefined as Body;
  const bytes = bytesOf(request);
  const limits = isLarge ? LARGE_JSON : USUAL_JSON;
  if (bytes.length > limits.bytes)
    throw new TooLarge(say('body.jsonTooLarge', { megabytes: limits.bytes / 2 ** 20 }));
  const json = jsonOf(bytes, limits);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new HttpRefusal(400, say('body.notAnObject'));
  }
  // What a GET returned can be PUT back as it is, with its messages' codes and the id that the path also has.
  const fields = Object.entries(json).filter(
    ([name, value]) => name !== 'codes' && request.pathParameters?.[name] !== value,
  );
  return checked(schema, Object.fromEntries(fields));
}

function jsonOf(bytes: Buffer, limits: JsonLimits): unknown {
  try {
    return parseWithin(new TextDecoder('utf-8', { fatal: true }).decode(bytes) || '{}', limits);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause =
      error instanceof SyntaxError ? say('body.jsonSyntax', { cause: error.message }) : say('body.notUtf8');
    throw new HttpRefusal(400, say('body.notJson', { cause }));
  }
}

export function parseFile(request: RawRequest): Uint8Array {
  if (request.headers['content-type']?.startsWith('multipart/')) {
    throw new HttpRefusal(415, say('body.multipart'));
  }
  // API Gateway decodes a body that is labelled as text, and spoils it if it was not UTF-8.
  if (!request.isBase64Encoded && request.body?.includes('\uFFFD')) {
    throw new HttpRefusal(415, say('body.fileNotUtf8'));
  }
  const bytes = bytesOf(request);
  if (bytes.length > MAX_FILE_BYTES) throw new TooLarge(say('body.fileTooLarge'));
  return bytes;
}
