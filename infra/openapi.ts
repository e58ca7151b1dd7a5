import * as z from 'zod';
import type { ZodOpenApiOperationObject, ZodOpenApiPathsObject } from 'zod-openapi';
import { createDocument } from 'zod-openapi';
import { EVENT_SCHEMAS } from '../domain/formats/webhooks/catalogue.ts';
import { COOKIES } from '../functions/platform/http/cookies.ts';
import { problemBody } from '../functions/platform/http/problem.ts';
import { recordOf } from '../functions/platform/http/records.ts';
import type { Caller, RouteInfo } from '../functions/platform/http/route.ts';
import { TENANT_PATH } from '../functions/platform/http/route.ts';
import { tenantId } from '../functions/tenancy/reads.ts';
import manifest from '../package.json' with { type: 'json' };
import { withCodes } from './openapi-codes.ts';
import { subjectOf, tagsOf } from './openapi-subjects.ts';
import { FUNCTIONS, ROUTES } from './topology.ts';

const BINARY = { schema: { type: 'string', format: 'binary' } } as const;
const idempotency = z.object({ 'Idempotency-Key': z.string().max(255).optional() });
const PROBLEM = { 'application/problem+json': { schema: problemBody } };
const TOO_MANY = {
  id: 'TooManyRequests',
  description: 'The key, session or address is past its rate, or a daily limit. Nothing was done.',
  headers: z.object({
    'Retry-After': z.int().optional().describe('The seconds to wait. Without it, wait one.'),
  }),
  content: PROBLEM,
};
const preconditions = z.object({
  'If-Match': z
    .string()
    .optional()
    .describe("The record's `ETag` as it was read. If it has another by now, nothing is done."),
  'If-None-Match': z.string().optional().describe('With `*`, nothing is done if the record exists'),
});
const tagged = z.object({
  ETag: z.string().optional().describe('Of the record as it now stands, for `If-Match`'),
});
const STALE = {
  id: 'PreconditionFailed',
  description: 'The record is not as `If-Match` or `If-None-Match` asks. Nothing was done.',
  content: PROBLEM,
};
const signed = z.object({
  'webhook-id': z.string().describe("The event's `id`"),
  'webhook-timestamp': z.string().describe('The real time of this try, in seconds since 1970'),
  'webhook-signature': z.string().describe('`v1,<base64>`, and a second one while an old secret still holds'),
});

export function openApiDocument(): string {
  const paths: ZodOpenApiPathsObject = {};
  for (const route of ROUTES)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };
  return withCodes(
    createDocument({
      openapi: '3.1.0',
      info: { title: 'Jaotus', version: manifest.version, description: manifest.description },
      components: {
        securitySchemes: {
          bearer: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: COOKIES.session },
        },
      },
      tags: tagsOf([...ROUTES.map(({ path }) => subjectOf(path)), 'Webhooks']),
      paths,
      webhooks: Object.fromEntries(
        EVENT_SCHEMAS.map((schema) => [schema.shape.type.value, { post: webhookOf(schema) }]),
      ),
    }),
  );
}

function webhookOf(schema: (typeof EVENT_SCHEMAS)[number]): ZodOpenApiOperationObject {
  return {
    operationId: `on-${schema.shape.type.value.replace('.', '-')}`,
    summary: schema.description,
    tags: ['Webhooks'],
    requestParams: { header: signed },
    requestBody: { required: true, content: { 'application/json': { schema } } },
    responses: {
      '2XX': { description: 'Delivered' },
      410: { description: 'The endpoint is gone, and is paused' },
      default: { description: 'Tried again later' },
    },
  };
}

/** An operation's id comes from its method and path alone, so it lasts as long as the route does. */
function operationOf(route: RouteInfo): ZodOpenApiOperationObject {
  const { method, path, summary, callers, params, query, body, takesFile } = route;
  const words = path.replace(TENANT_PATH, '').match(/[a-z]+/gi) ?? ['tenant'];
  const { routes = [] } = FUNCTIONS.find(({ lambda }) => lambda.routes?.includes(route))!.lambda;
  const hasRecord = recordOf(route, routes) !== undefined;
  const isConditional = hasRecord && method !== 'GET';
  const header = z.object({
    ...(method === 'POST' && !callers?.includes('anyone') && idempotency.shape),
    ...(isConditional && preconditions.shape),
  });
  const content = takesFile
    ? { 'application/octet-stream': BINARY }
    : body && { 'application/json': { schema: body } };
  return {
    operationId: [method.toLowerCase(), ...words].join('-'),
    summary,
    tags: [subjectOf(path)],
    ...(callers && {
      description: `For: ${callers.join(', ')}.`,
      security: securityOf(callers),
      requestParams: {
        path: z.object({ ...(path.includes('{tenant}') && { tenant: tenantId }), ...params?.shape }),
        ...(query && { query }),
        header,
      },
    }),
    ...(content && { requestBody: { required: true, content } }),
    responses: {
      ...successOf(route, hasRecord && route.status !== 201 && { headers: tagged }),
      ...otherAnswersOf(route),
      ...(isConditional && { 412: STALE }),
      429: TOO_MANY,
      default: { description: 'A problem', content: PROBLEM },
    },
  };
}

function securityOf(callers: readonly Caller[]): Record<string, string[]>[] {
  if (callers.includes('anyone')) return [];
  const bearer = callers.some((caller) => caller !== 'customer') ? [{ bearer: [] }] : [];
  return callers.some((caller) => caller !== 'platform') ? [...bearer, { session: [] }] : bearer;
}

function successOf(
  { status = 200, response, alsoAs = [] }: RouteInfo,
  more: false | { headers: typeof tagged },
) {
  if (!response) return { 204: { description: 'Done', ...more } };
  const content =
    typeof response === 'string' ? { [response]: BINARY } : { 'application/json': { schema: response } };
  const others = Object.fromEntries(alsoAs.map((type) => [type, BINARY]));
  return { [status]: { description: 'Done', ...more, content: { ...content, ...others } } };
}

function otherAnswersOf({ otherAnswers = {} }: RouteInfo) {
  return Object.fromEntries(
    Object.entries(otherAnswers).map(([status, { description, body }]) => [
      status,
      { description, ...(body && { content: { 'application/json': { schema: body } } }) },
    ]),
  );
}
