import { afterEach, expect, test, vi } from 'vitest';
import { logOf } from '../../functions/platform/log.ts';
import { AwsError } from '../../infra/local/aws-json.ts';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';

// Always on the table in this process, as the faults go in at its shortcut.
const service = useService(async () => ({ dynamoDb: undefined }));
afterEach(() => vi.restoreAllMocks());

const refusal = () => ({
  response: {
    statusCode: 400,
    headers: {},
    body: Buffer.from(
      JSON.stringify(new AwsError('AccessDeniedException', 'The table is out of reach').body),
    ),
  },
});

/** Posts a pack version while the table's answer to some of its writes is an error, and then again two minutes later. */
async function postTwice({ fails, isWritten }) {
  const tenant = await Tenant.create(service);
  const post = () =>
    tenant.try('POST', '/pack-versions', { basedOn: 1 }, { headers: { 'idempotency-key': 'one' } });
  vi.spyOn(logOf(service.settings), 'error').mockReturnValue();
  const table = service.settings.local.shortcuts.dynamodb;
  const handle = table.handle.bind(table);
  const spy = vi.spyOn(table, 'handle').mockImplementation(async (request) => {
    if (!fails(request.headers['x-amz-target'], new TextDecoder().decode(request.body)))
      return handle(request);
    if (isWritten) await handle(request);
    return refusal();
  });
  const first = await post();
  spy.mockRestore();
  const later = Date.now() + 120_000;
  vi.spyOn(Date, 'now').mockReturnValue(later);
  return { first, second: await post(), versions: (await tenant.list('/pack-versions')).length };
}

const isChange = (operation) => operation.endsWith('TransactWriteItems');
const LOST = { status: 409, body: { detail: expect.stringContaining('was carried out') } };

test('a POST whose change went through unknown to it is not run again', async () => {
  const outcome = await postTwice({ fails: isChange, isWritten: true });
  expect(outcome).toMatchObject({ first: { status: 500 }, second: LOST, versions: 2 });
});

test('a POST whose answer cannot be kept still gives it, and is not run again', async () => {
  // The kept answer is large enough to be deflated, and the claim is not.
  const isAnswer = (operation, body) => operation.endsWith('PutItem') && body.includes('"B":');
  const outcome = await postTwice({ fails: isAnswer });
  expect(outcome).toMatchObject({ first: { status: 201 }, second: LOST, versions: 2 });
});

test('a POST that failed with nothing changed frees its key', async () => {
  const outcome = await postTwice({ fails: isChange });
  expect(outcome).toMatchObject({ first: { status: 500 }, second: { status: 201 }, versions: 2 });
});

test('a POST that is held up past its claim makes no change beside its repeat', async () => {
  const tenant = await Tenant.create(service);
  const post = () =>
    tenant.try('POST', '/api-keys', { role: 'clerk' }, { headers: { 'idempotency-key': 'one' } });
  vi.spyOn(logOf(service.settings), 'error').mockReturnValue();
  const table = service.settings.local.shortcuts.dynamodb;
  const handle = table.handle.bind(table);
  let second;
  const spy = vi.spyOn(table, 'handle').mockImplementation(async (request) => {
    if (!isChange(request.headers['x-amz-target'])) return handle(request);
    spy.mockRestore();
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 120_000);
    second = await post();
    return handle(request);
  });
  await post();
  expect((await tenant.list('/api-keys')).filter(({ role }) => role === 'clerk')).toHaveLength(1);
  expect((await post()).body).toEqual(second.body);
});
