import { expect, test } from 'vitest';
import { faultInUrl } from '../../domain/formats/webhooks/address.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { allowsLoopback, targetOf } from '../../functions/notifications/webhooks/sending/target.ts';

// These addresses are only ever compared as text: nothing here looks up a name or opens a connection.
const PUBLIC = ['93.184.215.14', '2606:2800:21f:cb07::1'];
const NOT_PUBLIC =
  `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.7.7 172.16.0.1 192.168.1.1 192.0.2.1 198.18.0.1
  224.0.0.1 255.255.255.255 :: ::1 ::10.0.0.1 ::ffff:10.0.0.1 ::ffff:93.184.215.14 64:ff9b::a00:1 2002:a00:1::1 2001::1
  2001:db8::1 fc00::1 fe80::1 ff02::1 4000::1 nonsense`.split(/\s+/);
const URL_TEXT = 'https://hooks.example.com/in';
const noLookUp = () => Promise.reject(new Error('The name was looked up'));

test('a name whose addresses are all public gives those very addresses, from one look-up', async () => {
  const asked = [];
  const target = await targetOf(URL_TEXT, false, async (name) => (asked.push(name), PUBLIC));
  expect([target.addresses, target.url.href, asked]).toEqual([PUBLIC, URL_TEXT, ['hooks.example.com']]);
});

test.each(NOT_PUBLIC)(
  'a name is refused if one of its addresses is %s, in a sandbox too',
  async (address) => {
    await expect(targetOf(URL_TEXT, true, async () => [...PUBLIC, address])).rejects.toThrow(
      /^the host has no address, or one that is not public$/,
    );
  },
);

test('a name with no address is refused', async () => {
  await expect(targetOf(URL_TEXT, false, async () => [])).rejects.toThrow('no address');
});

test.each([
  ['hooks.example.com', 'must be a URL'],
  ['http://hooks.example.com', 'must start with https://'],
  ['file:///hooks', 'must start with https://'],
  ['https://me:word@hooks.example.com', 'user name or password'],
  ['https://10.0.0.1/', 'public host'],
  ['https://0xa.1/', 'public host'],
  ['https://167772161/', 'public host'],
  ['https://[::ffff:127.0.0.1]/', 'public host'],
  ['https://intranet/', 'public host'],
  ['https://billing.internal./', 'public host'],
  ['https://localhost/', 'only for a sandbox'],
  ['https://127.1/', 'only for a sandbox'],
  ['http://[::1]:8000/', 'only for a sandbox'],
])('%s is refused without a look-up', async (url, why) => {
  await expect(targetOf(url, false, noLookUp)).rejects.toThrow(why);
});

test('only a sandbox on the local runtime may name loopback, and that opens no other address to it', async () => {
  const sandbox = { sandboxNow: '2025-09-03T09:00:00+03:00' };
  const places = [
    { settings: { local: {} }, tenant: sandbox },
    { settings: { local: {} }, tenant: {} },
    { settings: {}, tenant: sandbox },
  ];
  expect(places.map(allowsLoopback)).toEqual([true, false, false]);
  expect((await targetOf('http://localhost:8000/', true, noLookUp)).addresses).toEqual(['127.0.0.1']);
  expect(worded(faultInUrl('https://192.168.0.2/', true))).toBe('must name a public host');
  expect(worded(faultInUrl('http://hooks.example.com/', true))).toBe('must start with https://');
});
