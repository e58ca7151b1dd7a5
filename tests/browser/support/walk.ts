import { globSync, readFileSync } from 'node:fs';
import { matchPath } from 'react-router';
import { atRest } from './browser.ts';

/** The paths of the pages that these files declare. A fixed one comes before one with a parameter. */
export const pagesIn = (pattern) =>
  globSync(pattern)
    .flatMap((file) =>
      Array.from(readFileSync(file, 'utf8').matchAll(/\bpage\('([^']+)'/g), ([, path]) => path),
    )
    .toSorted((one, other) => one.split(':').length - other.split(':').length);

async function settled(page) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await atRest(page);
}

async function close(page, role) {
  await page.keyboard.press('Escape');
  await page.getByRole(role).waitFor({ state: 'detached' });
}

/** Opens each dialog and menu of a view that `seen` lacks. A menu's item is followed only if it opens a dialog. */
export async function openEach(page, seen, look) {
  const selector = ':is(main, header) [aria-haspopup=dialog], [aria-haspopup=menu]';
  // Like rows have like buttons, whose names differ only by the data in them.
  const namesOf = (all) =>
    all.map((one) => (one.textContent || one.ariaLabel).replace(/\S*\d\S*|[a-z]/gi, ''));
  const openers = page.locator(selector).filter({ visible: true }).and(page.locator(':enabled'));
  for (;;) {
    const names = (await openers.evaluateAll(namesOf)).map(
      (name) => `${new URL(page.url()).pathname} ${name}`,
    );
    const at = names.findIndex((name) => !seen.has(name));
    if (at < 0) return;
    seen.add(names[at]);
    const opener = await openers.nth(at).elementHandle();
    const role = await opener.getAttribute('aria-haspopup');
    const open = async (element, opened) => {
      await element.dispatchEvent('click');
      await page
        .getByRole(opened)
        .waitFor()
        .catch((cause) => {
          throw new Error(`No ${opened} opened at ${page.url()}, by ${names[at]}`, { cause });
        });
      await settled(page);
      await look();
    };
    await open(opener, role);
    const items = role === 'menu' ? await page.locator('[role=menuitem][aria-haspopup=dialog]').all() : [];
    for (const item of items) {
      await open(item, 'dialog');
      await close(page, 'dialog');
      await open(opener, 'menu');
    }
    await (role === 'menu' ? opener.dispatchEvent('click') : close(page, role));
    await page.getByRole(role).waitFor({ state: 'detached' });
  }
}

/**
 * Follows the links from `starts` to each of the pages, with every tab, filter and dialog on them, and calls `look` at
 * each view. It gives the pages that no link led to.
 */
export async function walk(page, { base, pages, starts }, look) {
  const [seen, reached] = [new Set(), new Set()];
  const pageOf = (address) => pages.find((path) => matchPath(path, address.split('?')[0] || '/'));
  const kindOf = (address) => `${pageOf(address)} ${/[?&](tab|step)=[\w-]+/.exec(address)?.[0] ?? ''}`;
  const queue = [...starts];
  const kinds = new Set(starts.map(kindOf));

  async function visitView(pressed) {
    await settled(page);
    await look();
    for (const href of await page.locator('a[href]').evaluateAll((links) => links.map((link) => link.href))) {
      const address = href.slice(base.length);
      if (href.startsWith(base) && pageOf(address) && !kinds.has(kindOf(address))) {
        kinds.add(kindOf(address));
        queue.push(address);
      }
    }
    await openEach(page, seen, look);
    // The last first, so that a tab's own filters are tried before the next tab.
    const choices = page.locator('main [role=group] [aria-pressed=false]:not(.toggle)');
    const names = await choices.allTextContents();
    const at = names.findLastIndex((name) => !pressed.has(name));
    if (at < 0) return;
    const choice = await choices.nth(at).elementHandle();
    await choice.dispatchEvent('click');
    await page.waitForFunction((one) => !one.isConnected || one.ariaPressed === 'true', choice);
    kinds.add(kindOf(page.url().slice(base.length)));
    await visitView(pressed.add(names[at]));
  }

  for (const address of queue) {
    await page.goto(base + address);
    reached.add(pageOf(address));
    await visitView(new Set());
  }
  return pages.filter((path) => !reached.has(path));
}
