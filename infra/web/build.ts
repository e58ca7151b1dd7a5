import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { mkdtemp, mkdir, readdir, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const isCheckout = existsSync(join(ROOT, 'package-lock.json'));
/** An installed package's own folder may be read-only. */
const CACHE = isCheckout
  ? join(ROOT, 'node_modules/.cache')
  : process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
const BUILDS = join(CACHE, 'jaotus-web');

const SOURCES = [
  'package.json',
  'bin/build-web.js',
  'domain/values/{cache,messages/icu,messages/actions}.ts',
  'locales/*/{web.ts,web/*.ts,shared/*.ts}',
  'web/**/*.{ts,tsx,css,html,svg}',
];

function fingerprint(): string {
  const files = globSync(SOURCES, { cwd: ROOT })
    .filter((name) => !name.endsWith('.d.ts'))
    .toSorted();
  const hash = createHash('sha256');
  for (const name of files) hash.update(name).update(readFileSync(join(ROOT, name)));
  return hash.digest('hex').slice(0, 16);
}

/** The folder of the built web app. It is built once for each version of its source, so installing needs no script. */
export async function builtWebApp(): Promise<string> {
  const folder = join(BUILDS, fingerprint());
  if (existsSync(folder)) return folder;
  await mkdir(BUILDS, { recursive: true });
  const outdated = (await readdir(BUILDS)).filter(
    (name) => !name.startsWith('.') && join(BUILDS, name) !== folder,
  );
  const partial = await mkdtemp(join(BUILDS, '.partial-'));
  const command = [join(ROOT, 'bin/build-web.js'), partial];
  await promisify(execFile)(process.execPath, command, {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  // Another process may have built the same meanwhile.
  await rename(partial, folder).catch(() => rm(partial, { recursive: true }));
  for (const name of isCheckout ? outdated : [])
    await rm(join(BUILDS, name), { recursive: true, force: true });
  return folder;
}
