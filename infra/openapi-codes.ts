import { codes } from '../locales/en/service.ts';

type Schema = { $ref?: string; items?: Schema; properties?: Record<string, Schema> } & Record<
  string,
  unknown
>;

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const isWording = (schema?: Schema) => schema?.$ref === ref('Wording').$ref;

const PARAMS = { type: 'object', additionalProperties: {}, description: "The values in the code's text" };

const SCHEMAS = {
  Wording: { type: 'string', description: 'In the language of `Accept-Language`, and by default in English' },
  Code: {
    type: 'string',
    description: 'What is said. A code keeps its meaning, and a release may add more.',
    'x-extensible-enum': Object.entries(codes)
      .filter(([value]) => !value.startsWith('field.'))
      .map(([value, description]) => ({ value, description })),
  },
  Message: {
    type: 'object',
    properties: { code: ref('Code'), params: PARAMS },
    required: ['code', 'params'],
  },
};

/** What `jsonFor` puts beside the words. Text that was stored without a code has none. */
function codesBeside({ detail, ...others }: Record<string, Schema>): Record<string, Schema> {
  const coded = Object.entries(others).flatMap(([name, schema]): [string, Schema][] => {
    if (isWording(schema)) return [[name, ref('Message')]];
    const items = { anyOf: [ref('Message'), { type: 'string' }] };
    return isWording(schema.items) ? [[name, { type: 'array', items }]] : [];
  });
  return {
    ...(isWording(detail) && SCHEMAS.Message.properties),
    ...(coded.length > 0 && {
      codes: { type: 'object', properties: Object.fromEntries(coded) },
    }),
  };
}

/** The document as JSON, with each message as an answer has it. */
export function withCodes(document: { components?: { schemas?: object } }): string {
  Object.assign(document.components!.schemas!, SCHEMAS);
  return JSON.stringify(document, (_, schema: Schema | null) =>
    schema?.type === 'object' && schema.properties
      ? { ...schema, properties: { ...codesBeside(schema.properties), ...schema.properties } }
      : schema,
  );
}
