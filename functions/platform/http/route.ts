import type { Context as LambdaContext } from 'aws-lambda';
import type * as z from 'zod';
import type { Reader } from '../../../domain/values/messages/words.ts';
import type { Role } from '../../tenancy/queries.ts';
import type { Scope, Storage } from '../scope.ts';
import { openScope } from '../scope.ts';
import { checkNotSuspended, isOpenWhileSuspended } from '../suspension.ts';
import { jsonFor, readerOf } from './language.ts';
import type { HttpAnswer } from './problem.ts';
import type { RawRequest } from './request.ts';
import { parseFile, parseJson, parseParameters } from './request.ts';

export const TENANT_PATH = '/v1/tenants/{tenant}';

export type Caller = Role | 'customer' | 'platform' | 'anyone';
export const ANYONE = ['anyone'] as const;
export const STAFF = ['admin', 'clerk'] as const;

/** A route as the runtimes and the OpenAPI document see it. */
export interface RouteInfo {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  path: string;
  summary: string;
  /** Who may call it. A route outside any tenant may leave this out, and is then open to anyone. */
  callers?: readonly Caller[];
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  takesFile?: boolean;
  /** Its JSON may be as large as a file. */
  takesLargeBody?: boolean;
  status?: number;
  /** JSON of this shape, or a document of this media type. */
  response?: z.ZodType | string;
  /** Media types that it can answer in besides. */
  alsoAs?: readonly string[];
  /** By status: what else it may answer, short of a problem. */
  otherAnswers?: Record<number, { description: string; body?: z.ZodType }>;
  /** For a record's GET: what its `ETag` is made of, where that is not the fields that the PUT on its path takes. */
  tagged?(this: void, shown: unknown, storage: Storage, params: unknown): unknown;
}

export interface Route extends RouteInfo {
  /** What its handler returns. */
  run(request: RawRequest, storage: Storage, invocation: LambdaContext): Promise<unknown>;
  serve(request: RawRequest, storage: Storage, invocation: LambdaContext): Promise<HttpAnswer>;
}

export interface Download {
  fileName: string;
  bytes: Uint8Array;
}

/** What a handler returns to give one of its route's other media types or answers. */
export class ReadyAnswer {
  readonly answer: HttpAnswer;

  constructor(answer: HttpAnswer) {
    this.answer = answer;
  }
}

interface Definition<Params, Query, Body, Response, Where> extends RouteInfo {
  callers: readonly Caller[];
  params?: z.ZodObject & z.ZodType<Params>;
  query?: z.ZodObject & z.ZodType<Query>;
  body?: z.ZodType<Body>;
  response?: z.ZodType<Response> | string;
  tagged?(this: void, shown: NoInfer<Response>, storage: Storage, params: NoInfer<Params>): unknown;
  handle(
    where: Where,
    input: { params: Params; query: Query; body: Body; file: Uint8Array; request: RawRequest },
  ): Promise<Response | ReadyAnswer>;
}

type Opener<Where> = (storage: Storage, invocation: LambdaContext, info: RouteInfo) => Promise<Where>;

function routeIn<Where>(open: Opener<Where>) {
  return <Params, Query, Body, Response>(
    definition: Definition<Params, Query, Body, Response, Where>,
  ): Route => {
    const run: Route['run'] = async (request, storage, invocation) => {
      const input = {
        ...parseParameters(request, definition),
        body: parseJson(request, definition.body, definition.takesLargeBody),
        file: definition.takesFile ? parseFile(request) : new Uint8Array(),
        request,
      };
      return definition.handle(await open(storage, invocation, definition), input);
    };
    return {
      ...definition,
      path: TENANT_PATH + definition.path,
      run,
      async serve(request, storage, invocation) {
        const reader = readerOf(request);
        return answerOf(definition, await run(request, { ...storage, reader }, invocation), reader);
      },
    };
  };
}

/** A route under a tenant. Its path is given from there on. */
export const route = routeIn<Scope>(async (storage, invocation, info) => {
  const scope = await openScope(storage, invocation);
  if (!isOpenWhileSuspended(info)) checkNotSuspended(scope.tenant);
  return scope;
});

/** The same for the one route that runs before its tenant exists. */
export const routeWithoutTenant = routeIn<Storage>((storage) => Promise.resolve(storage));

export function answerOf({ status = 200, response }: RouteInfo, result: unknown, reader: Reader): HttpAnswer {
  if (result instanceof ReadyAnswer) return result.answer;
  if (!response) return { statusCode: 204 };
  if (typeof response !== 'string') {
    return {
      statusCode: status,
      headers: { 'content-type': 'application/json' },
      body: jsonFor(reader, result),
    };
  }
  const { fileName, bytes } = result as Download;
  return {
    statusCode: status,
    headers: { 'content-type': response, 'content-disposition': `attachment; filename="${fileName}"` },
    body: Buffer.from(bytes).toString('base64'),
    isBase64Encoded: true,
  };
}
