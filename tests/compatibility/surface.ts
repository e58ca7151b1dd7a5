import * as z from 'zod';
import { Comparison } from './schemas.ts';

// A surface is all that users rely on, by name. An entry has the schemas of what is `sent` and `answered`, and the
// plain facts that it `has`, such as a caller. One whose name starts with # is a schema that others refer to.

const NOTES = new Set([
  'x-extensible-enum',
  '$schema',
  '$defs',
  'id',
  'title',
  'description',
  'example',
  'examples',
  'discriminator',
]);
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
const refOf = (ref, prefix) => `#${prefix}${ref.split('/').at(-1)}`;

/** Without what only explains. A format stands for its long pattern, which is zod's own to reword. */
function bare(schema, prefix = '') {
  if (Array.isArray(schema)) return schema.map((one) => bare(one, prefix));
  if (typeof schema !== 'object' || schema === null) return schema;
  const isSaid = ([key, value]) =>
    !NOTES.has(key) &&
    !(key === 'pattern' && schema.format) &&
    Math.abs(+(typeof value === 'number' && value)) !== Number.MAX_SAFE_INTEGER;
  const entries = Object.entries(schema)
    .filter(isSaid)
    .map(([key, value]) => {
      if (key === '$ref') return [key, refOf(value, prefix)];
      if (key === 'properties') return [key, mapValues(value, (one) => bare(one, prefix))];
      return [key, ['default', 'enum', 'const'].includes(key) ? value : bare(value, prefix)];
    });
  return Object.fromEntries(entries);
}

const objectOf = (parts) => ({
  type: 'object',
  properties: Object.fromEntries(parts.map(({ name, schema }) => [name, bare(schema)])),
  required: parts.filter(({ required }) => required).map(({ name }) => name),
  additionalProperties: false,
});

function requestOf({ parameters = [], requestBody }) {
  const bodies = Object.entries(requestBody?.content ?? {}).map(([type, { schema }]) => ({
    name: type === 'application/json' ? 'body' : type,
    schema,
    required: requestBody.required,
  }));
  return objectOf([...parameters.map((one) => ({ ...one, name: `${one.in}:${one.name}` })), ...bodies]);
}

function routeOf(operation, components) {
  const { operationId, description = '', security = [], responses } = operation;
  const [has, answered] = [[`the id ${operationId}`], {}];
  const callers = /^For: (.*?)\./.exec(description)?.[1].split(', ') ?? [];
  has.push(
    ...callers.map((caller) => `caller ${caller}`),
    ...security.flatMap(Object.keys).map((way) => `${way} sign-in`),
  );
  for (const [status, answer] of Object.entries(responses)) {
    const { content, headers = {} } = answer.$ref
      ? components.responses[answer.$ref.split('/').at(-1)]
      : answer;
    has.push(`status ${status}`, ...Object.keys(headers).map((name) => `${status} ${name}`));
    for (const [type, { schema }] of Object.entries(content ?? {})) {
      if (schema.format === 'binary') has.push(`${status} as ${type}`);
      else answered[status] = bare(schema);
    }
  }
  return { has, sent: { request: requestOf(operation) }, answered };
}

export function apiSurface({ paths, webhooks = {}, components = {} }) {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, one]) => [
      `${method.toUpperCase()} ${path}`,
      routeOf(one, components),
    ]),
  );
  const hooks = Object.entries(webhooks).map(([type, { post }]) => [
    `webhook ${type}`,
    { answered: { request: requestOf(post) } },
  ]);
  const named = Object.entries(components.schemas ?? {}).map(([name, schema]) => [`#${name}`, bare(schema)]);
  return Object.fromEntries([...routes, ...hooks, ...named]);
}

/** An event is both `sent` and `answered`: the old ones in the queues must still be read, and readers need the old fields. */
export function schemaSurface(name, schema, directions) {
  const json = z.toJSONSchema(schema, { io: 'input' });
  const named = Object.entries(json.$defs ?? {}).map(([id, one]) => [
    `#${name} ${id}`,
    bare(one, `${name} `),
  ]);
  const entry = Object.fromEntries(
    directions.map((direction) => [direction, { data: bare(json, `${name} `) }]),
  );
  return { [name]: entry, ...Object.fromEntries(named) };
}

/** From the help, in which a command's paragraph starts with `jaotus`. */
export function commandSurface(help) {
  const commands = help
    .split(/^ {2}jaotus /m)
    .slice(1)
    .map((text) => {
      const [name, ...usage] = text.split('\n')[0].split(/\s+/);
      const actions = usage.filter((word) => /^[a-z]+$/.test(word));
      return [
        `jaotus ${name}`,
        { has: [...new Set([...actions, ...(text.match(/--[a-z][a-z-]*/g) ?? [])])] },
      ];
    });
  return mapValues(
    Object.groupBy(commands, ([name]) => name),
    (same) => ({ has: same.flatMap(([, { has }]) => has) }),
  );
}

/** What a user of the one would find broken in the other. */
export function breaksBetween(before, after) {
  const entries = Object.entries(before).filter(([name]) => !name.startsWith('#'));
  return entries.flatMap(([name, old]) => {
    const now = after[name];
    if (!now) return [`${name}: is gone`];
    const lost = (old.has ?? []).filter((fact) => !now.has.includes(fact)).map((fact) => `${fact} is gone`);
    const changed = ['sent', 'answered'].flatMap((direction) =>
      Object.entries(old[direction] ?? {}).flatMap(([part, schema]) =>
        new Comparison({ before, after }, direction).breaks(schema, now[direction][part] ?? false, part),
      ),
    );
    return [...new Set([...lost, ...changed])].map((detail) => `${name}: ${detail}`);
  });
}
