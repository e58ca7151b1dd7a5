import { expect, test } from 'vitest';
import { WEBHOOK_TYPES } from '../../domain/formats/webhooks/catalogue.ts';
import { subjectOf } from '../../infra/openapi-subjects.ts';
import { openApiDocument } from '../../infra/openapi.ts';
import { ROUTES } from '../../infra/topology.ts';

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

test('every PUT with a GET on its path takes If-Match, and both tell the ETag', () => {
  const records = Object.entries(document.paths).filter(([, { get, put }]) => get && put);
  const tellsTag = ({ responses }) => (responses[200] ?? responses[204]).headers?.ETag;
  const isConditional = ({ parameters, responses }) =>
    parameters.some(({ name }) => name === 'If-Match') && responses[412];
  const lacking = records.filter(
    ([, { get, put, delete: removal = put }]) =>
      !(tellsTag(get) && tellsTag(put) && isConditional(put) && isConditional(removal)),
  );
  expect(records.length).toBeGreaterThan(20);
  expect(lacking.map(([path]) => path)).toEqual([]);
});

test("a record's tag is made of fields that its GET shows and its PUT takes, unless the route says otherwise", () => {
  const unseen = ROUTES.filter(({ method }) => method === 'PUT').flatMap(({ path, body }) => {
    const read = ROUTES.find((one) => one.method === 'GET' && one.path === path);
    // What has a status is booked once or has it worked out, and shows its request in other terms.
    if (!read || read.tagged || read.response.shape.status) return [];
    return Object.keys(body.shape).flatMap((name) => (name in read.response.shape ? [] : `${path} ${name}`));
  });
  expect(unseen).toEqual([]);
});
