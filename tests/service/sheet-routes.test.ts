import { expect, test } from 'vitest';
import * as z from 'zod';
import { cell } from '../../domain/values/sheet.ts';
import { api } from '../../functions/platform/http/api.ts';
import { STAFF } from '../../functions/platform/http/route.ts';
import { sheetRoute } from '../../functions/platform/http/sheets.ts';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';

const service = useService();

const lengths = sheetRoute({
  path: '/lengths',
  summary: 'One row of the given length',
  callers: STAFF,
  query: z.strictObject({ length: z.coerce.number() }),
  row: z.object({ text: cell.text }),
  handle: async (_, { query }) => ({ name: 'lengths', rows: [{ text: 'õ'.repeat(query.length) }] }),
});

test('a table is answered in the format asked for, and by a link once it is too large for an answer', async () => {
  const tenant = await Tenant.create(service);
  const ask = (queryStringParameters) =>
    api('invoicing', [lengths]).createHandler(service.settings)(
      {
        routeKey: `GET ${lengths.path}`,
        headers: { authorization: `Bearer ${tenant.token}` },
        pathParameters: { tenant: tenant.id },
        queryStringParameters,
        requestContext: { http: {} },
      },
      { getRemainingTimeInMillis: () => 60_000 },
    );
  const textOf = ({ body }) => Buffer.from(body, 'base64').toString();
  expect(JSON.parse(textOf(await ask({ length: '2' })))).toEqual({ items: [{ text: 'õõ' }], next: null });
  expect(textOf(await ask({ length: '2', format: 'csv' }))).toBe('\uFEFFtext\r\nõõ\r\n');
  expect((await ask({ length: '2', fromat: 'csv' })).statusCode).toBe(422);

  const { statusCode, headers } = await ask({ length: '6000000', format: 'csv' });
  expect([statusCode, (await (await fetch(headers.location)).bytes()).length]).toEqual([303, 12_000_011]);
});
