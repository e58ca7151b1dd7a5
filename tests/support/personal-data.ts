import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, inflateRawSync } from 'node:zlib';
import { GetObjectCommand, S3Client, paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { unzipSync } from 'fflate';
import { simpleParser } from 'mailparser';
import { remembered } from '../../domain/values/cache.ts';
import { sha256 } from '../../functions/platform/hash.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { clientConfig } from '../../functions/platform/settings.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { readPdf } from './pdf.ts';
import { dataOf, wholeTable } from './table.ts';

const pdfTexts = new Map();

const unzipped = async (bytes) =>
  Object.fromEntries(
    await Promise.all(
      Object.entries(unzipSync(bytes)).map(async ([name, inner]) => [name, await textIn(name, inner)]),
    ),
  );

async function textIn(name, bytes) {
  if (name.endsWith('.pdf'))
    return remembered(pdfTexts, sha256(bytes), async () => (await readPdf(bytes)).text);
  if (/\.(zip|xlsx)$/.test(name)) return Object.values(await unzipped(bytes)).join('\n');
  if (!name.endsWith('.eml'))
    return (name.endsWith('.gz') ? gunzipSync(bytes) : Buffer.from(bytes)).toString();
  const { to, text } = await simpleParser(Buffer.from(bytes));
  return `${to.text}\n${text}`;
}

/** For each zip file of a customer's export, the text of each file in it. */
export async function downloaded(caller, customerId) {
  const { files } = await caller.get(`/customers/${customerId}/export`);
  return Promise.all(files.map(async ({ url }) => unzipped(await (await fetch(url)).bytes())));
}

/** Asks for a customer's export, and answers with the text of each file in it. */
export async function exportOf(caller, customerId) {
  await caller.send('POST', `/customers/${customerId}/export`);
  await caller.settle();
  return Object.assign({}, ...(await downloaded(caller, customerId)));
}

/** Large values are deflated, and interval values are not. */
function inflated(bytes = new Uint8Array()) {
  try {
    return inflateRawSync(bytes).toString();
  } catch {
    return Buffer.from(bytes).toString();
  }
}

/** Every item, object and file that a service has stored, each as `[place, text]`. */
export async function everythingIn(service) {
  const { settings, mailDir } = service;
  const all = (await wholeTable(service)).map((item) => [
    `item ${item.pk.S.split('#').slice(1, 3).join(' ')}`,
    [item.pk.S, item.sk.S, JSON.stringify(dataOf(item)), inflated(item.bytes?.B)].join(' '),
  ]);
  const client = new S3Client({ ...clientConfig(settings, 's3'), forcePathStyle: true });
  for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket: settings.bucketName })) {
    for (const { Key } of Contents) {
      const { Body } = await client.send(new GetObjectCommand({ Bucket: settings.bucketName, Key }));
      all.push([
        `object ${Key.split('/').slice(1, 3).join(' ')}`,
        `${Key} ${await textIn(Key, await Body.transformToByteArray())}`,
      ]);
    }
  }
  for (const folder of ['mail', 'e-invoices']) {
    const files = readdirSync(dirname(mailDir), { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && entry.parentPath.startsWith(join(dirname(mailDir), folder)),
    );
    for (const { parentPath, name } of files)
      all.push([`folder ${folder}`, await textIn(name, readFileSync(join(parentPath, name)))]);
  }
  return all;
}

/** The places that have any of the values, in any case. */
export function placesWith(everything, values) {
  const has = (text) => values.some((value) => text.toLowerCase().includes(value.toLowerCase()));
  return [...new Set(everything.filter(([, text]) => has(text)).map(([place]) => place))].toSorted(
    (one, other) => one.localeCompare(other),
  );
}

export const scopeOf = ({ service: { settings }, id }, context) =>
  openScope(
    { settings, table: new TenantTable(settings, id, context) },
    { getRemainingTimeInMillis: () => Infinity },
  );

/** Runs some work again and again, and cuts it short a write later each time. Answers how many tries it took. */
export async function cutShort(tenant, context, work) {
  const cut = new Error('Cut short');
  for (let tries = 1; ; tries++) {
    const scope = await scopeOf(tenant, context);
    const commit = scope.table.commit.bind(scope.table);
    let left = tries - 1;
    scope.table.commit = (...change) => (left-- > 0 ? commit(...change) : Promise.reject(cut));
    try {
      await work(scope);
      return tries;
    } catch (error) {
      if (error !== cut) throw error;
    }
  }
}
