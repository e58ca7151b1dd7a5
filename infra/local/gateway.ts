import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { say } from '../../domain/values/messages/message.ts';
import { readerOf } from '../../functions/platform/http/language.ts';
import { OTHER_PATHS, pathFinder, routeKeyOf } from '../../functions/platform/http/paths.ts';
import type { HttpAnswer } from '../../functions/platform/http/problem.ts';
import { problem } from '../../functions/platform/http/problem.ts';
import type { FunctionSpec } from '../topology.ts';
import { FUNCTIONS } from '../topology.ts';
import type { Invoke } from './invoke.ts';
import { MAX_PAYLOAD_BYTES } from './invoke.ts';
import type { LocalServer } from './loopback.ts';
import { listen, readBody } from './loopback.ts';
import type { Website } from './website.ts';

export interface Integration {
  method: string;
  path: string;
  invoke: Invoke;
  takesOtherPaths?: boolean;
}

export const integrationsOf = (invokerFor: (spec: FunctionSpec) => Invoke): Integration[] =>
  FUNCTIONS.flatMap((spec) => {
    const [invoke, { takesOtherPaths }] = [invokerFor(spec), spec];
    return (spec.lambda.routes ?? []).map(({ method, path }) => ({ method, path, invoke, takesOtherPaths }));
  });

/** What still fits in Lambda's payload once it is in base64. */
const MAX_BODY_BYTES = (MAX_PAYLOAD_BYTES * 3) / 4 - 16 * 1024;

/** API Gateway's HTTP API: finds the route, and calls its function with a version 2 event. */
export function startGateway(
  port: number,
  integrations: Integration[],
  website: Website,
): Promise<LocalServer> {
  const routesOn = pathFinder(integrations);

  async function answerTo(request: IncomingMessage): Promise<HttpAnswer> {
    const [rawPath = '', rawQueryString = ''] = (request.url ?? '').split(/\?(.*)/);
    const reader = readerOf(request);
    const onPath = routesOn(rawPath);
    const match = onPath.find(({ route }) => route.method === request.method);
    if (onPath.length === 0) {
      const page = ['GET', 'HEAD'].includes(request.method!) ? await website(rawPath) : undefined;
      return page ?? problem(404, reader, say('route.unknown'));
    }
    if (!match) {
      const allow = onPath.map(({ route }) => route.method).join(', ');
      const refusal = problem(405, reader, say('route.wrongMethod', { allow }));
      return { ...refusal, headers: { ...refusal.headers, allow } };
    }
    const body = await readBody(request, MAX_BODY_BYTES);
    if (!body) return problem(413, reader, say('body.tooLarge'));

    const { route, pathParameters } = match;
    const { cookie, ...headers } = request.headers;
    const answer = await route.invoke<HttpAnswer>({
      version: '2.0',
      routeKey: routeKeyOf(route.takesOtherPaths ? OTHER_PATHS : route),
      rawPath,
      rawQueryString,
      headers,
      cookies: cookie?.split('; '),
      pathParameters: route.takesOtherPaths ? { tenant: pathParameters.tenant } : pathParameters,
      queryStringParameters: queryOf(rawQueryString),
      requestContext: {
        requestId: randomUUID(),
        http: { method: route.method, path: rawPath, sourceIp: request.socket.remoteAddress },
      },
      body: body.toString('base64'),
      isBase64Encoded: true,
    });
    const isTooLarge = Buffer.byteLength(JSON.stringify(answer)) > MAX_PAYLOAD_BYTES;
    return isTooLarge ? problem(500, reader, say('service.answerTooLarge')) : answer;
  }

  return listen(port, async (request, response) => {
    const { statusCode, headers, body = '', isBase64Encoded } = await answerTo(request);
    response.writeHead(statusCode, headers).end(Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8'));
  });
}

/** As on AWS, a repeated parameter's values are joined by commas. */
function queryOf(rawQueryString: string): Record<string, string> {
  const query = new URLSearchParams(rawQueryString);
  return Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name).join(',')]));
}
