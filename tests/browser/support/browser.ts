import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
export const WIDE = { width: 1280, height: 860 };
export const NARROW = { width: 375, height: 740 };

const FLAGS = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

function executablePath() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const path = process.env.JAOTUS_CHROMIUM ?? onPath.find((one) => existsSync(one));
  if (!path) throw new Error('Install Chromium, or name it in JAOTUS_CHROMIUM');
  return path;
}

/** Chromium for one test file. A test fails if a page logs an error, breaks the content policy or asks another host. */
export function useBrowser() {
  let browser;
  const errors = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: executablePath(), args: FLAGS });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const found = errors.splice(0);
    if (found.length > 0) throw new Error(`The pages logged errors:\n${found.join('\n')}`);
  });
  afterAll(() => browser.close());

  /** `refusals` are the statuses and network errors that the test brings about, which Chromium logs as errors. */
  async function open(url, { viewport = WIDE, locale = 'en-GB', refusals = [] } = {}) {
    // Not Estonia's zone, so that a page that goes by the browser's own is found out.
    const context = await browser.newContext({
      viewport,
      locale,
      timezoneId: 'America/Denver',
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(30_000);
    const page = await context.newPage();
    page.on('console', (message) => {
      const isExpected = refusals.some((one) =>
        new RegExp(`(status of |net::)${String(one)}`).test(message.text()),
      );
      if (message.type() === 'error' && !isExpected)
        errors.push(`${message.text()} (${message.location().url})`);
    });
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1[:/]|data:|blob:)/.test(request.url()))
        errors.push(`asked for ${request.url()}`);
    });
    await page.goto(url);
    return page;
  }

  /** Signs in as a new user of the tenant. The page's `visit` takes a path of the app. */
  async function signIn(tenant, { role = 'admin', sellerEic, ...options } = {}) {
    await tenant.send('PUT', `/users/${role}`, {
      name: 'Kati Näidis',
      email: `${role}@example.com`,
      role,
      sellerEic,
    });
    const page = await open((await tenant.send('POST', `/users/${role}/invitations`)).url, options);
    await page.getByRole('button', { name: 'Kati Näidis' }).waitFor();
    return Object.assign(page, { visit: (path) => page.goto(`${tenant.service.url}/t/${tenant.id}${path}`) });
  }

  return { open, signIn };
}

export async function atRest(page) {
  await page.locator('h1').first().waitFor();
  await page.waitForFunction(
    () =>
      !document.querySelector('[aria-busy=true]') &&
      document
        .getAnimations()
        .every((one) => one.playState !== 'running' || one.effect.getTiming().iterations === Infinity),
  );
}

/** No serious axe finding, and nothing wider than a phone. With JAOTUS_SCREENSHOTS set, pictures go to that folder. */
export async function inspect(page, name) {
  await atRest(page);
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  const found = serious.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${name}: ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
  );

  const [own, folder] = [page.viewportSize(), process.env.JAOTUS_SCREENSHOTS];
  for (const [width, size] of Object.entries({ wide: WIDE, narrow: NARROW })) {
    await page.setViewportSize(size);
    const fits = () => document.documentElement.scrollWidth <= innerWidth;
    await page
      .waitForFunction(fits, null, { timeout: 5000 })
      .catch(() => found.push(`${name}: scrolls sideways when ${width}`));
    await page.evaluate(() => scrollTo(0, 0));
    const fullPage = (await page.getByRole('dialog').count()) === 0;
    if (folder) await page.screenshot({ path: join(folder, `${name}-${width}.png`), fullPage });
  }
  await page.setViewportSize(own);
  expect(found).toEqual([]);
}

/** Fills the fields with these labels, in the open dialog if there is one. True ticks a box. */
export async function fill(page, values) {
  const dialog = page.getByRole('dialog');
  const within = (await dialog.count()) > 0 ? dialog.last() : page;
  for (const [label, value] of Object.entries(values)) {
    const field = within.getByLabel(new RegExp(`^${RegExp.escape(label)}( \\*)?$`)).first();
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.evaluate(({ tagName }) => tagName === 'SELECT')) await field.selectOption(value);
    else await field.fill(value);
  }
}

export const drop = (page, name, text) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export const press = (within, name) => within.getByRole('button', { name, exact: true }).first().click();

/** Opens a dialog by its button, fills it in and sends it. */
export async function submitDialog(page, button, values = {}) {
  if (button) await press(page, button);
  const dialog = page.getByRole('dialog');
  await dialog.waitFor();
  await fill(page, values);
  await dialog.locator('[type=submit]').click();
  await dialog.waitFor({ state: 'detached' }).catch(async () => {
    throw new Error(`The dialog stayed open: ${await dialog.innerText()}`);
  });
}

export const shows = (within, text) =>
  expect
    .poll(() =>
      (within.mainFrame ? within.locator('body') : within)
        .innerText()
        .then((all) => all.replaceAll('\u00a0', ' ')),
    )
    .toContain(text);
