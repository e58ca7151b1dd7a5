import { cp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { build } from 'esbuild';
import { openApiDocument } from '../openapi.ts';
import type { FunctionSpec } from '../topology.ts';
import { FUNCTIONS, JOBS, nameOf } from '../topology.ts';

export const HANDLER = 'code/index.handler';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const jobsFor = (path: string) => FUNCTIONS.find(({ module }) => module === path)!.reads?.jobs && JOBS;

/** A function's entry point joins its module to the settings in its environment. */
const entryPoints: Plugin = {
  name: 'entry-points',
  setup(builder) {
    builder.onResolve({ filter: /^entry:/ }, ({ path }) => ({
      path: path.slice('entry:'.length),
      namespace: 'entry',
    }));
    builder.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      resolveDir: join(ROOT, 'functions'),
      contents: `
        import lambda from './${path}.ts';
        import { MIGRATIONS } from './migrations.ts';
        import { settingsFromEnvironment } from './platform/environment.ts';
        import { withSafeErrors } from './platform/log.ts';
        const settings = { ...settingsFromEnvironment(MIGRATIONS), jobs: ${JSON.stringify(jobsFor(path))} };
        export const handler = withSafeErrors(settings, lambda.createHandler(settings));`,
    }));
  },
};

/** Makes a folder for each function, in one esbuild call. Answers with a function's folder. */
export async function bundleFunctions(outdir: string): Promise<(spec: FunctionSpec) => string> {
  await rm(outdir, { recursive: true, force: true });
  await build({
    entryPoints: FUNCTIONS.map((spec) => ({ in: `entry:${spec.module}`, out: `${nameOf(spec)}/code/index` })),
    plugins: [entryPoints],
    absWorkingDir: ROOT,
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    // Names stay, for the log. `keepNames` would keep them too, but at a cost to every closure that is made.
    minifyWhitespace: true,
    minifySyntax: true,
    platform: 'node',
    format: 'esm',
    target: 'node24',
    mainFields: ['module', 'main'],
    // CommonJS dependencies still call require for Node's own modules.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  const folderOf = (spec: FunctionSpec) => join(outdir, nameOf(spec));
  await Promise.all(FUNCTIONS.map((spec) => copyFiles(spec, folderOf(spec))));
  return folderOf;
}

async function copyFiles({ reads = {} }: FunctionSpec, folder: string): Promise<void> {
  for (const file of reads.packageFiles ?? []) {
    await cp(createRequire(import.meta.url).resolve(file), join(folder, 'node_modules', file));
  }
  for (const file of reads.besideCode ?? [])
    await cp(join(ROOT, 'node_modules', file), join(folder, 'code', basename(file)));
  if (reads.packs) {
    await cp(join(ROOT, 'tenants'), join(folder, 'tenants'), {
      recursive: true,
      filter: (path) => !path.endsWith('.ts'),
    });
  }
  if (reads.openApi) await writeFile(join(folder, 'openapi.json'), openApiDocument());
}
