import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ListObjectsV2Command, PutObjectCommand, paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { PurgeQueueCommand, SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { verify } from '../../cli/backup/contents.ts';
import { PIECE_BYTES } from '../../cli/backup/format.ts';
import { putBack } from '../../cli/backup/put-back.ts';
import { backUp } from '../../cli/backup/take.ts';
import { openFolder } from '../../cli/target/folder.ts';
import { urlOf } from '../../cli/target/queues.ts';
import { noticeDue } from '../../events/notices.ts';
import { sha256 } from '../../functions/platform/hash.ts';
import { putLargeFile } from '../../functions/platform/large-files.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { startStores } from '../../infra/local/stores.ts';
import { Tenant } from '../support/api.ts';
import { asCustomer } from '../support/customers.ts';
import { WARNING } from '../support/delivery.ts';
import { IBAN, PERSON, eicOf, hourlyCsv, summary } from '../support/fixtures.ts';
import { scratchFolder } from '../support/folders.ts';
import { PLACE, quarterCsv } from '../support/hub/feed.ts';
import { startHub } from '../support/hub/server.ts';
import { audit } from '../support/money.ts';
import { FIXTURE, archiveOf, asPlatform, command, itemsIn, linesIn } from '../support/operations.ts';
import { newPath, resume, standInStack, watched } from '../support/operations.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';
import { story } from '../support/story.ts';
import { dataOf, wholeTable } from '../support/table.ts';

const TOKEN = 'jaotus.proovivork.9003df11775a8f39.9D2pABGYK9d829BrSN0PJkj8l7s1IZppQPeNUHWQMIc';
const [HEADER, ...ENTRIES] = linesIn(FIXTURE);
const WEBHOOK = `/sellers/${eicOf(900)}/webhook`;

const dataDir = join(scratchFolder(), 'new');
let restored, hub;
afterAll(() => hub.stop());
const service = useService(async () => {
  restored = await command('restore', FIXTURE, '--data', dataDir);
  hub = await startHub();
  return { dataDir, dynamoDb: undefined, datahub: hub.addresses };
});
const tenant = Object.assign(new Tenant(), { service, id: 'proovivork', token: TOKEN });
const mailed = ({ id }) =>
  existsSync(join(service.mailDir, id)) ? readdirSync(join(service.mailDir, id)) : [];
const renamed = (lines, id) => archiveOf(JSON.parse(JSON.stringify(lines).replaceAll(lines[0].tenant, id)));

async function runningFolder() {
  const target = await openFolder({ dataDir });
  onTestFinished(() => target.close());
  return target;
}

async function send(target, queue, event) {
  const QueueUrl = await urlOf(target, queue);
  const MessageBody = JSON.stringify({ detail: event });
  await target.sqs.send(new SendMessageCommand({ QueueUrl, MessageBody }));
  return () => target.sqs.send(new PurgeQueueCommand({ QueueUrl }));
}

const step = story('a stored archive is restored, billed on and moved');

step('a stored archive comes back suspended, reads whole, and has sent nothing', async () => {
  expect(restored).toMatch(/8 files, 1 waiting event.*numbers will be used again.*webhooks \(1\).*Datahub/s);
  await tenant.settle();
  expect(mailed(tenant)).toEqual([]);
  expect((await tenant.get('')).suspension.reason).toBe(`Restored from the backup of ${HEADER.madeAt}`);

  const lists = { customers: 4, outages: 2, sellers: 1, buildings: 1, complaints: 3, 'pack-versions': 2 };
  const more = { refunds: 1, 'write-offs': 1, disconnections: 1, 'what-ifs': 1, 'meter-data/uploads': 1 };
  for (const [path, count] of Object.entries({ ...lists, ...more }))
    expect([path, (await tenant.list(`/${path}`)).length]).toEqual([path, count]);
  const totals = (await tenant.list('/invoices')).map(({ total }) => total);
  expect(totals).toEqual(['17.16', '37.04', '30.71', '26.70']);
  expect((await readPdf(await tenant.get('/invoices/000001/pdf'))).text).toContain('võrgutasu on vähendatud');
  expect(await tenant.list('/payments?status=unmatched')).toMatchObject([{ amount: '7.00' }]);
  // The invoice, less a payment of 5 and a write-off of 1. Another payment was reversed.
  expect((await tenant.get('/customers/c3/account')).balance).toBe('24.71');
  expect(await tenant.get(WEBHOOK)).toMatchObject({ paused: true, secret: expect.stringMatching(/^whsec_/) });
});

step('once resumed it mails only what was waiting, and bills on', async () => {
  await resume(tenant);
  expect(mailed(tenant)).toEqual([expect.stringContaining('complaint-answered')]);
  await tenant.post('/meter-data', hourlyCsv([1, 2, 4].map(eicOf), '2025-09', '0.5'));
  await tenant.read(eicOf(3), { '2025-09-30': '1300' });
  const invoices = await tenant.bill('2025-09');
  expect(invoices.map(({ number }) => number)).toEqual(['000005', '000006', '000007', '000008']);
  expect(invoices.flatMap(({ lines }) => lines).filter(({ month }) => month !== '2025-09')).toEqual([]);
  expect(summary(invoices[3].lines)).toMatchObject({ transmission: '360.000 27.79', 'monthly-fee': '5.22' });
  await audit(tenant, ['2025-09', '2025-10']);
});

step('a move to AWS and back keeps every item, file and event, and nothing secret or foreign', async () => {
  const neighbour = Object.assign(new Tenant(), { service, id: 'proovivork-2' });
  await asPlatform(neighbour, 'PUT', '', { pack: 'sagro', iban: IBAN });
  await asCustomer(tenant, 'c1');
  const store = (id, name, bytes) =>
    putLargeFile(
      { settings: service.settings, table: new TenantTable(service.settings, id, 'exports') },
      name,
      bytes,
    );
  const large = Buffer.alloc(PIECE_BYTES + 5, 'seven b');
  await Promise.all([store(tenant.id, 'large', large), store(tenant.id, 'empty', Buffer.alloc(0))]);
  await store(neighbour.id, 'theirs', Buffer.from('x'));
  const [one, two] = ['w1', 'w2'].map((id) => envelopeOf(tenant.id, noticeDue.of({ ...WARNING, id })));
  const folder = await runningFolder();
  await send(folder, 'notifications-worker-dead', one);
  const purge = await send(folder, 'notifications-worker-dead', { ...two, tenant: neighbour.id });
  await asPlatform(tenant, 'PUT', '/suspension', { reason: 'Moving' });

  const [out, back] = [newPath(), newPath()];
  expect(await command('backup', out, '--tenant', tenant.id, '--data', dataDir)).toMatch(
    /1 waiting event, to \S+$/,
  );
  await purge();
  expect(statSync(out).mode & 0o777).toBe(0o600);
  const lines = linesIn(out);
  const isOwn = ({ pk }) => pk.S.startsWith('proovivork#') && !pk.S.match(/#(session|sign-in-link)$/);
  const revisions = (items) => new Set(items.map(({ revision }) => revision.S));
  expect(revisions(lines.flatMap(({ item }) => item ?? []))).toEqual(
    revisions((await wholeTable(service)).filter(isOwn)),
  );
  expect(dataOf(itemsIn(lines, 'notifications/webhook')[0].item)).not.toHaveProperty('secret');
  const pieces = lines.filter(({ piece }) => piece?.key === 'proovivork/exports/large');
  expect(Buffer.concat(pieces.map(({ piece }) => Buffer.from(piece.bytes, 'base64'))).equals(large)).toBe(
    true,
  );

  const aws = await startStores({ dataDir: scratchFolder() });
  onTestFinished(() => aws.stop());
  const stack = await standInStack(aws);
  await putBack(stack, out, await verify(out));
  const finish = await send(stack, 'invoicing-worker', two);
  await expect(backUp(stack, tenant.id, back)).rejects.toThrow('still queued in invoicing-worker (1)');
  await finish();
  await send(stack, 'notifications-worker-dead', two);
  const contents = await backUp(stack, tenant.id, back);
  expect([contents.counts.events, contents.tenant.suspension.reason]).toEqual([2, 'Moving']);

  const kept = (all) =>
    all
      .filter(({ item, piece }) => piece ?? (item && !/#(tenant|webhook|held-event)$/.test(item.pk.S)))
      .map((line) => sha256(JSON.stringify(line)))
      .toSorted();
  expect(kept(linesIn(back))).toEqual(kept(lines));
  await expect(standInStack(aws, 'other')).rejects.toThrow('the stack Jaotus-other cannot be read: no stack');
  await resume(tenant);
});

test('a tenant that changes while it is read is tried again, and then refused with what changed', async () => {
  const small = await Tenant.create(service);
  let changes;
  const target = watched(await runningFolder(), 's3', async () => {
    if (changes-- > 0) await small.put('/customers/c1', { ...PERSON, name: `Nimi ${changes}` });
  });
  const path = newPath();
  changes = Infinity;
  await expect(backUp(target, small.id, path)).rejects.toThrow(
    /changed while it was read \(.*contracts\/customer/,
  );
  expect(readdirSync(dirname(path))).toEqual([]);

  changes = 1;
  await backUp(target, small.id, path);
  expect(dataOf(itemsIn(linesIn(path), 'contracts/customer')[0].item).name).toBe('Nimi 0');
  await expect(backUp(target, small.id, path)).rejects.toThrow('exists already');
  await expect(backUp(target, 'nobody', newPath())).rejects.toThrow('there is no tenant nobody');
  await expect(backUp(target, small.id, `${newPath()}/inside`)).rejects.toThrow('there is no folder');
});

test('a restore that is cut short stays unseen, and the next one leaves nothing of it', async () => {
  const whole = renamed([HEADER, ...ENTRIES], 'teine');
  const other = Object.assign(new Tenant(), { service, id: 'teine' });
  const folder = await runningFolder();
  let files = 0;
  const failing = watched(folder, 's3', () => files++ === 3 && Promise.reject(new Error('killed')));
  await expect(putBack(failing, whole, await verify(whole))).rejects.toThrow('killed');

  const stored = async () =>
    (await wholeTable(service)).filter(({ pk, sk }) => /^teine\b/.test(pk.S) || sk.S === 'teine');
  expect((await stored()).length).toBeGreaterThan(300);
  expect((await stored()).map(({ pk }) => pk.S)).not.toContain('#tenants');
  expect((await asPlatform(other, 'GET', '')).status).toBe(404);
  const { body } = await asPlatform(other, 'PUT', '', { pack: 'sagro', iban: IBAN });
  expect(body.detail).toContain('a restore of this tenant is unfinished');

  const record = itemsIn(ENTRIES, 'tenancy/tenant')[0].item;
  const data = { S: JSON.stringify({ ...dataOf(record), autoBilling: 'issue' }) };
  const bare = renamed([HEADER, { item: { ...record, data } }, ...itemsIn(ENTRIES, 'tenancy/pack')], 'teine');
  expect(await command('restore', bare, '--data', dataDir)).toContain('now makes only drafts');
  expect((await asPlatform(other, 'GET', '')).body.autoBilling).toBe('drafts');
  expect((await stored()).map(({ pk }) => pk.S.split('#').at(-1)).toSorted()).toEqual([
    'pack',
    'pack',
    'tenant',
    'tenants',
  ]);
  const listing = new ListObjectsV2Command({ Bucket: folder.bucketName, Prefix: 'teine/' });
  expect((await folder.s3.send(listing)).KeyCount).toBe(0);
  await expect(command('restore', whole, '--data', dataDir)).rejects.toThrow('there is a tenant teine in');
});

test('a restored tenant feeds the Datahub only when it is turned on again, and then only what is new', async () => {
  const [feeding, area, path] = [await Tenant.create(service), hub.addOperator(), newPath()];
  const feed = { eic: area.eic, place: PLACE, credentials: area.credentials };
  const day = (date) => quarterCsv(eicOf(1), `${date}T00:00:00+03:00`, 96);
  await feeding.addHome(1);
  await feeding.put('/datahub', feed);
  await feeding.post('/meter-data', day('2025-09-01'));
  await feeding.post('/clock', { now: '2025-09-03T09:05:00+03:00' });
  await asPlatform(feeding, 'PUT', '/suspension', { reason: 'Moving' });
  await backUp(await runningFolder(), feeding.id, path);
  expect(JSON.stringify(linesIn(path))).not.toContain(area.credentials.clientSecret);

  await command('restore', renamed(linesIn(path), 'kolmas'), '--data', dataDir);
  const moved = Object.assign(new Tenant(), { service, id: 'kolmas' });
  const calls = area.calls.length;
  await resume(moved);
  moved.token = (await asPlatform(moved, 'POST', '/api-keys', { role: 'admin' })).body.token;
  await moved.post('/meter-data', day('2025-09-02'));
  expect([(await moved.get('/datahub')).on, area.calls.length]).toEqual([false, calls]);
  await moved.put('/datahub', feed);
  expect(area.documents.map(({ periods }) => periods)).toEqual([96, 96]);
});

test('the local bucket lists every file across pages, whatever the case of its name', async () => {
  const { s3, bucketName: Bucket } = await runningFolder();
  const keys = ['x/B', 'x/_', 'x/a'];
  for (const Key of keys) await s3.send(new PutObjectCommand({ Bucket, Key, Body: 'x' }));
  const pages = await Array.fromAsync(
    paginateListObjectsV2({ client: s3, pageSize: 1 }, { Bucket, Prefix: 'x/' }),
  );
  expect(pages.map(({ Contents }) => Contents[0].Key)).toEqual(keys);
});
