import * as z from 'zod';
import { packJsonSchema } from '../../tenants/json-schema.ts';
import { health, healthAnswer } from './health.ts';
import { httpHandler } from './http/handler.ts';
import { readerOf } from './http/language.ts';
import type { HttpAnswer } from './http/problem.ts';
import type { RawRequest } from './http/request.ts';
import type { Lambda } from './lambda.ts';
import type { Settings } from './settings.ts';

async function answerTo(request: RawRequest, settings: Settings): Promise<HttpAnswer> {
  const { routeKey } = request;
  if (routeKey === 'GET /health')
    return healthAnswer((await settings.local?.disk?.problems()) ?? [], readerOf(request));
  const body =
    routeKey === 'GET /openapi.json' ? await settings.openApiDocument() : JSON.stringify(packJsonSchema());
  return { statusCode: 200, headers: { 'content-type': 'application/json' }, body };
}

const publicRoutes: Lambda<RawRequest, HttpAnswer> = {
  routes: [
    {
      method: 'GET',
      path: '/health',
      summary: 'Whether the service answers, and can keep what it is given',
      response: health,
      otherAnswers: { 503: { description: 'Something cannot be written', body: health } },
    },
    { method: 'GET', path: '/openapi.json', summary: 'This document', response: z.looseObject({}) },
    {
      method: 'GET',
      path: '/pack.schema.json',
      summary: "The JSON Schema of a pack's file, for editors",
      response: z.looseObject({}),
    },
  ],
  createHandler: (settings) => httpHandler(settings, (request) => answerTo(request, settings)),
};
export default publicRoutes;
