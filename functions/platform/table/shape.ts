import * as z from 'zod';
import { remembered } from '../../../domain/values/cache.ts';
import { PlainError } from '../../../domain/values/errors.ts';

type Schema = z.core.$ZodType;

const shapes = new WeakMap<Schema, z.ZodType>();
const compiled = new WeakMap<Schema, z.ZodType>();

/**
 * What a schema says of its output's type, and no more: without formats, limits, refinements or a ban on unknown fields.
 * So a schema of input can serve for stored items too, and a stricter rule never locks out what was accepted before it.
 */
const shapeOf = (schema: Schema): z.ZodType => remembered(shapes, schema, () => withoutRules(schema));

function withoutRules(schema: Schema): z.ZodType {
  // oxlint-disable-next-line no-underscore-dangle -- zod's documented way to walk a schema
  const { def } = (schema as z.core.$ZodTypes)._zod;
  // oxlint-disable-next-line switch-exhaustiveness-check -- the rest cannot be stored
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return z.string();
    case 'number':
      return z.number();
    case 'boolean':
      return z.boolean();
    case 'null':
      return z.null();
    case 'literal':
      return z.literal(def.values);
    case 'enum':
      return z.enum(def.entries);
    case 'object':
      return z.object(
        Object.fromEntries(Object.entries(def.shape).map(([name, field]) => [name, fieldOf(field)])),
      );
    case 'array':
      return z.array(shapeOf(def.element));
    case 'tuple':
      return z.tuple(def.items.map(shapeOf) as [z.ZodType], def.rest ? shapeOf(def.rest) : z.unknown());
    case 'record':
      return z.record(z.string(), shapeOf(def.valueType));
    case 'union':
      return 'discriminator' in def
        ? z.discriminatedUnion(def.discriminator as string, def.options.map(shapeOf) as [z.ZodObject])
        : z.union(def.options.map(shapeOf));
    case 'intersection':
      return z.intersection(shapeOf(def.left), shapeOf(def.right));
    case 'nullable':
      return shapeOf(def.innerType).nullable();
    case 'optional':
    case 'default':
    case 'prefault':
      return shapeOf(def.innerType).optional();
    case 'nonoptional':
      return shapeOf(def.innerType).nonoptional();
    case 'readonly':
    case 'catch':
      return shapeOf(def.innerType);
    case 'pipe':
      return shapeOf(def.out);
    case 'lazy':
      return z.lazy(() => shapeOf(def.getter()));
    case 'undefined':
    case 'never':
      return z.undefined();
    case 'any':
    case 'unknown':
    case 'custom':
    case 'transform':
      return z.unknown();
    default:
      throw new PlainError(`A stored item is JSON, which has no ${def.type}`);
  }
}

/** JSON leaves out a field that is undefined. */
function fieldOf(schema: Schema): z.ZodType {
  const shape = shapeOf(schema);
  return !(shape instanceof z.ZodOptional) && z.validate(shape, undefined) ? shape.optional() : shape;
}

/** Where the data leaves the schema's shape, if it does. The answer is fit for the log: it quotes no value. */
export function misfitOf(schema: Schema, data: unknown): string | undefined {
  const check = remembered(compiled, schema, () => z.compile(shapeOf(schema)));
  if (z.validate(check, data)) return undefined;
  const { path, message } = shapeOf(schema).safeParse(data).error!.issues[0]!;
  // A record's key may be an address or a code.
  const names = path.map(String).map((name) => (/^([a-z][a-zA-Z]*|\d{1,4})$/.test(name) ? name : '*'));
  return `${['data', ...names].join('.')}: ${message}`;
}
