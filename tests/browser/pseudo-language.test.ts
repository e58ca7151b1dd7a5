import { expect, test } from 'vitest';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import { PLATFORM_TOKEN, request } from '../support/api.ts';
import { scratchFolder } from '../support/folders.ts';
import { JAOTUS, startProcess } from '../support/processes.ts';
import { atRest, useBrowser } from './support/browser.ts';
import { inPseudoLanguage } from './support/pseudo-language.ts';
import { openEach, pagesIn, walk } from './support/walk.ts';

const browser = useBrowser();

/** Names and abbreviations that no language translates, and the languages' names, which the browser gives. */
const SAME_EVERYWHERE = [
  'Jaotus RU SAIFI SAIDI CAIDI CSV PDF JSON Excel EIC IBAN https pack.yaml',
  ...LANGUAGES.map((language) => new Intl.DisplayNames('ru', { type: 'language' }).of(language)),
];

/** The demo has no building and no drafts. This gives the addresses of one of each. */
async function addWhatTheDemoLacks(origin, base) {
  const api = base.replace('/t/', '/v1/tenants/');
  const { token } = (await request(`${api}/api-keys`, 'POST', PLATFORM_TOKEN, { role: 'admin' })).body;
  await request(`${api}/buildings/1`, 'PUT', token, { fuseA: 63, sharing: 'equal' });
  await request(`${api}/billing-runs`, 'POST', token, { month: '2026-03' });
  await request(`${origin}/local/settle`, 'POST', PLATFORM_TOKEN);
  const [{ customerId }] = (await request(`${api}/invoices?status=draft&month=2026-03`, 'GET', token)).body
    .items;
  return ['/buildings/1', `/month/2026-03/drafts/${customerId}`];
}

test('on no page does a text bypass the catalogue', { timeout: 600_000 }, async () => {
  const demo = await startProcess(
    [JAOTUS, 'demo', '--out', scratchFolder(), '--serve', '--port', '0'],
    { JAOTUS_PLATFORM_TOKEN: PLATFORM_TOKEN },
    /^Open (\S+)\n/m,
  );
  const [base, origin] = [/^.*\/t\/[\w-]+/.exec(demo.url)[0], new URL(demo.url).origin];
  const linkOf = (role) => new RegExp(`As a ${role}: (\\S+)`).exec(demo.output)[1];
  const bypassing = new Map();

  async function enter(url) {
    const page = await browser.open(url, { refusals: [404, 409] });
    await page.waitForURL(({ pathname }) => !pathname.endsWith('/sign-in'));
    await atRest(page);
    const strayTexts = await inPseudoLanguage(page, SAME_EVERYWHERE);
    const look = async () => {
      for (const text of await strayTexts()) if (!bypassing.has(text)) bypassing.set(text, page.url());
    };
    return { page, look };
  }

  async function walkAs(url, folder, starts = []) {
    const { page, look } = await enter(url);
    const pages = pagesIn(`web/${folder}/**/area*.ts`);
    expect(pages.length).toBeGreaterThan(0);
    expect.soft(await walk(page, { base, pages, starts: ['/', ...starts] }, look)).toEqual([]);
  }

  async function outside() {
    const { page, look } = await enter(origin);
    await walk(page, { base, pages: ['/public'], starts: ['/', '/public', '/sign-in'] }, look);
    await walk(page, { base: origin, pages: [], starts: ['/', '/platform'] }, look);
    await page.locator('[type=password]').fill(PLATFORM_TOKEN);
    await page.keyboard.press('Enter');
    await page.locator('table').waitFor();
    await look();
    await openEach(page, new Set(), look);
  }

  const added = await addWhatTheDemoLacks(origin, base);
  await Promise.all([
    walkAs(demo.url, 'operator', ['/nowhere', '/setup', '/settings/price-list', ...added]),
    (async () => {
      for (const role of ['customer', 'seller', 'regulator']) await walkAs(linkOf(role), role);
      await outside();
    })(),
  ]);
  expect(Array.from(bypassing, ([text, url]) => `${text} (${url.replace(base, '')})`)).toEqual([]);
});
