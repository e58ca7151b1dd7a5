import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import * as z from 'zod';
import { packSchema } from '../../domain/terms/pack/pack.ts';
import { envelope } from '../../events/event.ts';
import { openApiDocument } from '../../infra/openapi.ts';
import { examples } from '../../tenants/examples/schema.ts';
import { packJsonSchema } from '../../tenants/json-schema.ts';
import { apiSurface, commandSurface, schemaSurface } from './surface.ts';

const ROOT = new URL('../../', import.meta.url);
const BOTH = ['sent', 'answered'];

async function eventTypes() {
  const modules = readdirSync(new URL('events/', ROOT)).map(
    (name) => import(new URL(`events/${name}`, ROOT).href),
  );
  return (await Promise.all(modules))
    .flatMap(Object.values)
    .filter(({ version, schema }) => version && schema);
}

export async function currentSurface() {
  const help = execFileSync(process.execPath, ['bin/jaotus.js', '--help'], { cwd: ROOT, encoding: 'utf8' });
  const api = JSON.parse(openApiDocument());
  return Object.assign(
    apiSurface(api),
    // Programs decide by them, and stored items hold them.
    { 'message codes': { has: api.components.schemas.Code['x-extensible-enum'].map(({ value }) => value) } },
    schemaSurface('event envelope', envelope, BOTH),
    ...(await eventTypes()).map(({ type, version, schema }) =>
      schemaSurface(`event ${type} v${version}`, schema, BOTH),
    ),
    schemaSurface('pack', z.strictObject({ ...packSchema.shape, examples: examples.optional() }), ['sent']),
    { 'pack file': { has: Object.keys(packJsonSchema().properties) } },
    commandSurface(help),
  );
}
