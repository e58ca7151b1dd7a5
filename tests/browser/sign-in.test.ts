import { Provider } from 'oidc-provider';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listen, readBody } from '../../infra/local/loopback.ts';
import { Tenant } from '../support/api.ts';
import { useService } from '../support/service.ts';
import { takeMailedLinks } from '../support/sign-in.ts';
import { fill, inspect, press, shows, useBrowser } from './support/browser.ts';

let provider, issuer, tenant;

/** The package's own sign-in page loads a font from the internet. */
async function askWho(request, response) {
  if (request.method === 'GET') {
    response.setHeader('content-type', 'text/html');
    response.end(
      '<link rel="icon" href="data:,"><form method="post"><label>Account<input name="who"></label><button>Go</button></form>',
    );
    return;
  }
  const accountId = new URLSearchParams(String(await readBody(request, 1000))).get('who');
  const grant = new provider.Grant({ accountId, clientId: 'jaotus' });
  grant.addOIDCScope('openid email');
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

const service = useService(async () => {
  issuer = await listen(0, (request, response) =>
    (request.url.startsWith('/interaction') ? askWho : provider.callback())(request, response),
  );
  return { oidc: { issuer: issuer.url, clientId: 'jaotus' } };
});
const browser = useBrowser();

beforeAll(async () => {
  provider = new Provider(issuer.url, {
    clients: [
      {
        client_id: 'jaotus',
        token_endpoint_auth_method: 'none',
        redirect_uris: [`${service.url}/sign-in/callback`],
      },
    ],
    claims: { email: ['email', 'email_verified'] },
    ttl: { Interaction: 600, Grant: 600, Session: 600, AccessToken: 600, IdToken: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({
        sub,
        email: `${sub.split('-')[0]}@example.com`,
        email_verified: !sub.endsWith('-unverified'),
      }),
    }),
  });
  tenant = await Tenant.create(service);
  await tenant.put('/users/anu', { name: 'Anu Näidis', email: 'anu@example.com', role: 'clerk' });
});
afterAll(() => issuer.stop());

async function signInAtProvider(account, options?) {
  const page = await browser.open(`${service.url}/t/${tenant.id}`, options);
  await press(page, 'Sign in with your work account');
  await page.getByLabel('Account').fill(account);
  await press(page, 'Go');
  await page.waitForURL(`${service.url}/**`);
  return page;
}

test('a clerk finds the operator, signs in by a mailed link and signs out, and the link is then used up', async () => {
  const page = await browser.open(service.url, { refusals: [401] });
  await inspect(page, 'landing');
  await fill(page, { "The operator's id": tenant.id });
  await press(page, 'Continue');
  await fill(page, { 'Mail address': 'anu@example.com' });
  await press(page, 'Send the link');
  await shows(page, 'Check your mail');
  await inspect(page, 'sign-in');

  const [link] = await takeMailedLinks(tenant);
  await page.goto(link);
  await press(page, 'Sign in');
  await press(page, 'Anu Näidis');
  expect(await page.evaluate(() => document.cookie + JSON.stringify(localStorage))).not.toContain(
    `jaotus.${tenant.id}.`,
  );
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await shows(page, 'You need no password');
  await page.goto(link);
  await press(page, 'Sign in');
  await shows(page, 'This link does not work');
});

test('a clerk signs in by OpenID Connect', async () => {
  const page = await signInAtProvider('anu');
  await press(page, 'Anu Näidis');
  await shows(page, 'Anu Näidis · Clerk');
});

test('the provider cannot sign in a stranger or an unverified address, and its answer serves one browser only', async () => {
  await shows(await signInAtProvider('anu-unverified', { refusals: [403] }), 'is not verified');
  const page = await signInAtProvider('stranger', { refusals: [403] });
  await shows(page, "not among this operator's users");
  await shows(await browser.open(page.url(), { refusals: [401] }), 'begun in another browser');
});

test('the app speaks Estonian to an Estonian browser, and keeps a choice of English', async () => {
  const page = await browser.signIn(tenant, { locale: 'et-EE' });
  await shows(page, 'Katkestused');
  await press(page, 'ET, Keel');
  await page.getByRole('menuitem', { name: 'English' }).click();
  await shows(page, 'Outages');
  await page.visit('/nowhere');
  await shows(page, 'There is no such page');
  await inspect(page, 'no-such-page');
});

test('the API reference shows the routes and the webhooks, with no outside request', async () => {
  const page = await browser.open(`${service.url}/reference`);
  await shows(page, 'Webhooks');
  await shows(page, 'invoice.issued');
  expect((await fetch(`${service.url}/reference`)).headers.get('content-security-policy')).toContain(
    "default-src 'none'",
  );
});
