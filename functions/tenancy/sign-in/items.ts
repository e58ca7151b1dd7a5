import * as z from 'zod';
import { eic, email, line } from '../../../domain/values/fields.ts';
import { sha256 } from '../../platform/hash.ts';
import { collection } from '../../platform/table/collection.ts';
import { role } from '../items.ts';

export const userFields = z.strictObject({ name: line(100), email, role, sellerEic: eic.optional() });
const user = userFields.extend({ id: z.string() });
export type User = z.infer<typeof user>;

/** Who has shown that an address is theirs. A customer's `askedAt` is the real time at which the link was asked for. */
const person = z.union([
  z.object({ email, userId: z.string() }),
  z.object({ email, customerId: z.string(), name: z.string(), askedAt: z.number().optional() }),
]);
export type Person = z.infer<typeof person>;

/** A link or a session. Only the hash of its token is kept, and it expires by real time. */
const pass = z.object({ sha256: z.string(), expiresAt: z.number(), person });
export type Pass = z.infer<typeof pass>;

export const users = collection('tenancy', 'user', user);
export const links = collection('tenancy', 'sign-in-link', pass);
export const sessions = collection('tenancy', 'session', pass);

/** By customer: the real time at which they last lost an address. */
export const emailChangedAt = collection('tenancy', 'email-changed', z.number());

const hashOf = (address: string) => sha256(address.toLowerCase()).slice(0, 32);

const userIds = collection('tenancy', 'user-by-email', z.string());
export const userIdKey = (address: string) => userIds.key(hashOf(address));

export const mailedAt = collection('tenancy', 'links-mailed', z.array(z.number()));
export const mailedAtKey = (address: string) => mailedAt.key(hashOf(address));
