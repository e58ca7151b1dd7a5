import { readFile, readdir } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { say } from '../../domain/values/messages/message.ts';
import type { HttpAnswer } from '../../functions/platform/http/problem.ts';
import { problem } from '../../functions/platform/http/problem.ts';
import { builtWebApp } from '../web/build.ts';
import { PAGES, contentSecurityPolicy } from '../web/site.ts';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

export type Website = (path: string) => Promise<HttpAnswer | undefined>;

function fileAt(path: string): string | undefined {
  if (path.startsWith('/assets/')) return path.slice(1);
  const matches = (page: string) => (page.endsWith('*') ? path.startsWith(page.slice(0, -1)) : path === page);
  return Object.entries(PAGES).find(([page]) => matches(page))?.[1];
}

/** They are kept in memory, as a newer build takes the folder away. */
async function filesIn(folder: string): Promise<Map<string, Buffer>> {
  const assets = (await readdir(join(folder, 'assets'))).map((name) => `assets/${name}`);
  const read = async (name: string) => [name, await readFile(join(folder, name))] as const;
  return new Map(await Promise.all([...Object.values(PAGES), ...assets].map(read)));
}

/** CloudFront and its bucket. The app is built when a page is first asked for, so the API never waits for it. */
export function website(filesOrigin: string): Website {
  let built: Promise<Map<string, Buffer>> | undefined;
  return async (path) => {
    const name = fileAt(path);
    if (!name) return undefined;
    const files = await (built ??= builtWebApp().then(filesIn)).catch((error: Error) => {
      built = undefined;
      return error;
    });
    if (files instanceof Error)
      return problem(500, 'program', say('service.webAppNotBuilt', { cause: files.message }));
    const bytes = files.get(name);
    if (!bytes) return undefined;
    const headers = {
      'content-type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream',
      'cache-control': name.endsWith('.html') ? 'no-cache' : 'max-age=31536000, immutable',
      'content-security-policy': contentSecurityPolicy(filesOrigin),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    };
    return { statusCode: 200, headers, body: bytes.toString('base64'), isBase64Encoded: true };
  };
}
