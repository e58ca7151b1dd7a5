import { expect, test } from 'vitest';
import { WEBHOOK_TYPES } from '../../domain/formats/webhooks/catalogue.ts';
import { subjectOf } from '../../infra/openapi-subjects.ts';
import { openApiDocument } from '../../infra/openapi.ts';

const document = JSON.parse(openApiDocument());
const operations = Object.values({ ...document.paths, ...document.webhooks }).flatMap(Object.values);

test('every operation and webhook has an id of its own, and one of the listed tags', () => {
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  expect(new Set(operations.map(({ tags }) => tags.join()))).toEqual(
    new Set(document.tags.map(({ name }) => name)),
  );
  expect(document.paths['/v1/tenants/{tenant}/customers/{id}'].put).toMatchObject({
    operationId: 'put-customers-id',
    tags: ['Customers'],
  });
});

test('a route is filed by its subject, wherever its path starts', () => {
  const paths = ['', '/metering-points/{eic}/usage', '/sellers/{eic}/events', '/new-things/{id}'];
  expect(paths.map((path) => subjectOf(`/v1/tenants/{tenant}${path}`))).toEqual([
    'Tenant',
    'Meter data',
    'Webhooks',
    'New things',
  ]);
});

test('each webhook is there with its headers and the schema of its body', () => {
  expect(Object.keys(document.webhooks)).toEqual(WEBHOOK_TYPES);
  const { parameters, requestBody } = document.webhooks['invoice.issued'].post;
  expect(parameters.map(({ name }) => name)).toEqual([
    'webhook-id',
    'webhook-timestamp',
    'webhook-signature',
  ]);
  expect(requestBody.content['application/json'].schema.$ref).toBe('#/components/schemas/InvoiceIssuedEvent');
  expect(document.components.schemas.InvoiceNews.required).toEqual(
    expect.arrayContaining(['number', 'total']),
  );
});
