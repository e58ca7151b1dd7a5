import * as z from 'zod';
import { packSchema } from '../domain/terms/pack/pack.ts';
import { examples } from './examples/schema.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const REMOVAL: Schema = {
  type: 'object',
  properties: { from: { type: 'string' }, name: { type: 'string' }, remove: { const: true } },
  required: ['remove'],
  additionalProperties: false,
};

/** For editors, which see one file at a time: so no section is required, and references are not followed. */
export function packJsonSchema(): Schema {
  const options = { target: 'draft-7', io: 'input' } as const;
  const { required: _, ...file } = z.toJSONSchema(z.strictObject({ ...packSchema.shape, examples }), options);
  const { examples: __, ...sections } = file.properties as Record<string, Schema>;
  const amend = amendable(
    { ...file, $schema: undefined, definitions: undefined, properties: sections },
    file,
  );
  return {
    ...file,
    title: 'A file of a Jaotus pack',
    properties: {
      extends: { type: 'string', description: 'The shipped pack that this one starts from' },
      amend: { ...amend, description: 'Changes to parts of sections, such as one more rate or price list' },
      ...file.properties,
    },
  };
}

/** Under `amend`, a map may be partial or null, and a list's entry may be a removal. */
function amendable(schema: Schema, root: Schema): Schema {
  const name = schema.$ref?.split('/').at(-1);
  if (name) return amendable((root.definitions as Record<string, Schema>)[name]!, root);
  const {
    required: _,
    id: __,
    minItems: ___,
    properties,
    additionalProperties,
    items,
    additionalItems,
    ...rest
  } = schema;
  const field = (inner: unknown): Schema => ({ anyOf: [amendable(inner as Schema, root), { type: 'null' }] });
  if (additionalItems)
    return { ...rest, items: { anyOf: [amendable(additionalItems as Schema, root), REMOVAL] } };
  if (items) return { ...rest, items: { anyOf: [items as Schema, REMOVAL] } };
  if (schema.type !== 'object') return schema;
  return {
    ...rest,
    properties: Object.fromEntries(
      Object.entries(properties ?? {}).map(([key, inner]) => [key, field(inner)]),
    ),
    additionalProperties: additionalProperties && field(additionalProperties),
  };
}
