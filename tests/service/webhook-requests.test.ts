import { expect, test } from 'vitest';
import { worded } from '../../domain/values/messages/words.ts';
import { post } from '../../functions/notifications/webhooks/sending/post.ts';
import { receiver } from '../support/webhooks.ts';

const MESSAGE = { headers: {}, body: '{}' };
const at = (url) => ({ url: new URL(url), addresses: ['127.0.0.1'] });

async function outcomeOf(...request: Parameters<typeof post>) {
  const { status, error } = await post(...request);
  return { status, error: error && worded(error) };
}

test('a request goes to the checked address, under the name in its URL', async () => {
  const hook = await receiver();
  const host = `hooks.invalid:${hook.port}`;
  expect(await outcomeOf(at(`http://${host}/in?key=1`), MESSAGE)).toEqual({ status: 204 });
  expect(hook.requests).toMatchObject([{ path: '/in?key=1', headers: { host, 'content-length': '2' } }]);
});

test('an https URL is never sent to in the clear', async () => {
  const hook = await receiver();
  const { error } = await outcomeOf(at(`https://hooks.invalid:${hook.port}/`), MESSAGE);
  expect([error, hook.requests]).toEqual([expect.stringContaining('the connection failed'), []]);
});

test('a redirect is a failure, and is not followed', async () => {
  const elsewhere = await receiver();
  const hook = await receiver((_, response) => response.writeHead(307, { location: elsewhere.url }).end());
  expect(await outcomeOf(at(hook.url), MESSAGE)).toEqual({
    status: 307,
    error: 'HTTP 307: redirects are not followed',
  });
  expect(elsewhere.requests).toEqual([]);
});

test('an answer that never comes is given up, one that never ends is not read, and huge headers are refused', async () => {
  const hook = await receiver(() => undefined);
  expect(await outcomeOf(at(hook.url), MESSAGE, 50)).toEqual({ error: 'no answer in 0.05 s' });
  hook.answer = (_, response) => response.writeHead(200).write('x'.repeat(1_000_000));
  expect(await outcomeOf(at(hook.url), MESSAGE)).toEqual({ status: 200 });
  hook.answer = (_, response) => response.writeHead(200, { padding: 'x'.repeat(20_000) }).end();
  expect(await outcomeOf(at(hook.url), MESSAGE)).toEqual({
    error: 'the connection failed: HPE_HEADER_OVERFLOW',
  });
});
