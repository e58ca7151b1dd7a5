import type * as z from 'zod';
import { buildingFields } from '../../facts/contracts/building.ts';
import { contractFields } from '../../facts/contracts/contract.ts';
import { connectionFields } from '../../facts/contracts/metering-point.ts';
import { customerFields, sellerFields } from '../../facts/contracts/parties.ts';
import { supplyFields } from '../../facts/contracts/supply.ts';
import { readingFields } from '../../facts/readings/reading.ts';
import type { Message } from '../../values/messages/message.ts';
import { faultsOf, plainErrors } from '../../values/messages/schema-faults.ts';
import type { Part } from './columns.ts';
import type { Values } from './rows.ts';

/** Each record is judged by the very schema of its route in the API. */
const SCHEMAS = {
  customer: customerFields,
  seller: sellerFields,
  building: buildingFields,
  point: connectionFields,
  contract: contractFields,
  supply: supplyFields,
  reading: readingFields,
} satisfies Record<Part, z.ZodType>;

export type Bodies = { [Name in Part]: z.infer<(typeof SCHEMAS)[Name]> };

const ADDRESS = { street: '-', city: '-', postcode: '-' };
const PARTY = { name: '-', code: '10000001', email: 'nobody@example.com', address: ADDRESS };

/** No rule depends on these fields. */
const INERT: Values = { name: PARTY.name, email: PARTY.email, address: ADDRESS };

/** These take the place of a faulty record in the check, so that the faults of what refers to it show too. */
export const STAND_INS: Partial<Bodies> = {
  customer: { ...PARTY, kind: 'person', language: 'et' },
  seller: { ...PARTY, jointInvoice: false },
  building: { fuseA: 100, sharing: 'equal' },
};

/** A fault in one field hides the schema's rules across fields, so where it can, this looks again without it. */
export function bodyOf(
  part: Part,
  values: Values,
  tell: (field: string, detail: Message) => void,
): Values | undefined {
  const body = nested(values);
  if (part === 'reading') body.values ??= {};
  else if ('address' in SCHEMAS[part].shape) body.address ??= {};
  for (;;) {
    const result = SCHEMAS[part].safeParse(body, { error: plainErrors });
    if (result.success) return result.data;
    const paths = faultsOf(result.error).map(({ path, detail }) => {
      tell(path.join('.'), detail);
      return String(path[0]);
    });
    if (!paths.some((name) => name in INERT)) return undefined;
    for (const name of paths) if (name in INERT) body[name] = INERT[name];
  }
}

function nested(values: Values): Values {
  const body: Values = {};
  for (const [field, value] of Object.entries(values)) {
    const [outer = '', inner] = field.split('.');
    if (value !== undefined) body[outer] = inner ? { ...(body[outer] as Values), [inner]: value } : value;
  }
  return body;
}

export function valueAt(body: unknown, field: string): unknown {
  return field.split('.').reduce((value, name) => (value as Values | undefined)?.[name], body);
}
