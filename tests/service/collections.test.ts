import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { address, day, line, sumOfMoney } from '../../domain/values/fields.ts';
import { collection, latestVersionOf, put, update } from '../../functions/platform/table/collection.ts';
import { getLarge, putLarge } from '../../functions/platform/table/large.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { useService } from '../support/service.ts';
import { wholeTable } from '../support/table.ts';

const service = useService();
const newTable = () => new TenantTable(service.settings, randomUUID(), 'contracts');
const rawItemsOf = async ({ tenantId }) =>
  (await wholeTable(service)).filter(({ pk }) => pk.S.startsWith(tenantId));

const anything = collection('contracts', 'meter', z.unknown());
const first = collection('contracts', 'meter', z.object({ serial: z.string(), kwh: z.number() }));
const second = first.version(2, z.object({ serial: z.string(), wh: z.int() }), ({ kwh, ...meter }) => ({
  ...meter,
  wh: kwh * 1000,
}));
const third = second.version(3, z.object({ serials: z.array(z.string()), wh: z.int() }), (meter) => ({
  serials: [meter.serial],
  wh: meter.wh,
}));

test('an item of version 1 is upgraded when read, and stored in the latest version when next written', async () => {
  const table = newTable();
  await table.commit([put(first.of('p1').key('m1'), { serial: 'A', kwh: 2 })]);
  expect(await table.all(second.of('p1'))).toEqual([{ serial: 'A', wh: 2000 }]);
  const stored = await table.get(third.of('p1').key('m1'));
  expect(stored.data).toEqual({ serials: ['A'], wh: 2000 });
  expect(await rawItemsOf(table)).toMatchObject([
    { format: { N: '1' }, data: { S: '{"serial":"A","kwh":2}' } },
  ]);

  await table.commit([update(stored, stored.data)]);
  expect(await rawItemsOf(table)).toMatchObject([{ format: { N: '3' } }]);
  expect(await table.all(third.of('p1'))).toEqual([stored.data]);
  await expect(table.all(second.of('p1'))).rejects.toThrow(
    'An item of contracts#meter has version 3, and this release reads up to 2',
  );
  expect([latestVersionOf('contracts', 'meter'), latestVersionOf('contracts', 'customer')]).toEqual([3, 1]);
});

test('a large value is checked and upgraded as a whole', async () => {
  const table = newTable();
  const old = await putLarge(table, first, { serial: 'A', kwh: 2 });
  const upgraded = await getLarge(table, second, old);
  expect(upgraded).toEqual({ serial: 'A', wh: 2000 });
  const anew = await putLarge(table, second, upgraded);
  expect(await getLarge(table, third, anew)).toEqual({ serials: ['A'], wh: 2000 });
  await expect(getLarge(table, first, anew)).rejects.toThrow('has version 2');
  await expect(putLarge(table, first, { serial: 'A' })).rejects.toThrow('data.kwh');
});

test('a schema of input judges only the shape, and the item comes back exactly as it was stored', async () => {
  const table = newTable();
  const fields = z
    .strictObject({
      name: line(5),
      from: day,
      sum: sumOfMoney,
      address,
      language: z.enum(['et', 'en']).default('et'),
      note: z.unknown(),
      zones: z.record(z.enum(['day', 'night']), z.int().min(0)),
    })
    .refine(() => false);
  const key = collection('contracts', 'meter', fields).key('m1');
  const json =
    '{"zones":{"day":-1.5},"later":1,"sum":"1.5","name":" too long ","from":"1900","address":{"postcode":"","flat":2,"city":"","street":""}}';
  await table.commit([put(key, JSON.parse(json))]);
  expect(JSON.stringify(await table.find(key))).toBe(json);
  expect(await rawItemsOf(table)).toMatchObject([{ data: { S: json } }]);
});

test('an item of another shape is neither written nor read, and the error quotes none of it', async () => {
  const table = newTable();
  const write = (data) =>
    table.commit([put(first.key('m0'), { serial: 'A', kwh: 1 }), put(first.key('m1'), data)]);
  await expect(write({ serial: 'A', kwh: Infinity })).rejects.toThrow(
    'A new item of contracts#meter does not fit version 1: data.kwh',
  );
  expect(await rawItemsOf(table)).toEqual([]);

  await table.commit([put(anything.key('m1'), { 'mari@example.com': 'Mari' })]);
  await expect(table.get(second.key('m1'))).rejects.toThrow('does not fit version 1: data.serial');
  const counts = collection('contracts', 'meter', z.record(z.string(), z.number()));
  expect((await table.all(counts).catch((error) => error)).message).toBe(
    'A stored item of contracts#meter does not fit version 1: data.*: Invalid input: expected number, received string',
  );
});

test('pages go through a range, and a walk resumes from any of them', async () => {
  const table = newTable();
  const ids = ['a1', 'b1', 'b2', 'b3', 'b4', 'c1'];
  await table.commit(ids.map((id) => put(anything.key(id), id)));
  const pagesOf = (walk) =>
    Array.fromAsync(table.pages(anything, walk), ({ items, next }) => [items.map(({ data }) => data), next]);
  expect(await pagesOf({ first: 'b', last: 'b', pageSize: 2 })).toEqual([
    [['b1', 'b2'], 'b2'],
    [['b3', 'b4'], undefined],
  ]);
  expect(await pagesOf({ after: 'b3' })).toEqual([[['b4', 'c1'], undefined]]);
  expect(await pagesOf({ first: 'd' })).toEqual([[[], undefined]]);
  expect(await Array.fromAsync(table.items(anything, { pageSize: 4 }), ({ key }) => key.id)).toEqual(ids);
});
