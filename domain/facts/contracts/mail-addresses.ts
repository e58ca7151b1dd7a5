import * as z from 'zod';
import { invalidField, quoted } from '../../values/errors.ts';
import { email } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { because } from '../../values/messages/schema-faults.ts';

export const MAX_ADDRESSES = 5;
const LIMIT = { most: MAX_ADDRESSES };

export interface MailAddresses {
  email?: string;
  otherEmails?: string[];
}

export const addressesIn = (text = '') => text.split(/[\s,;]+/).filter(Boolean);

/** The main one first. */
export const addressesOf = ({ email: main, otherEmails = [] }: MailAddresses) =>
  main ? [main, ...otherEmails] : [];

export const isSameAddress = (one: string, other = '') => one.toLowerCase() === other.toLowerCase();

export const hasAddress = (holder: MailAddresses, address: string) =>
  addressesOf(holder).some((one) => isSameAddress(one, address));

const distinct = (all: string[]) =>
  all.filter((one, at) => all.findIndex((other) => isSameAddress(one, other)) === at);

/** One address, or several as people write them in one field. */
export const addressList = z
  .string()
  .max(MAX_ADDRESSES * 256)
  .superRefine((text, context) => {
    const all = addressesIn(text);
    const unfit = all.find((one) => !email.safeParse(one).success);
    const refuse = (message: string) => context.addIssue({ code: 'custom', message });
    if (all.length === 0 || (unfit && all.length === 1)) refuse(because('input.notAMailAddress'));
    else if (unfit) refuse(because('mailAddress.oneInvalid', { address: quoted(unfit) }));
    else if (distinct(all).length > MAX_ADDRESSES) refuse(because('mailAddress.tooMany', LIMIT));
  });

/** As a customer keeps them: `email` is one address, and none is there twice. */
export function asKept(addresses: string[]): MailAddresses {
  const [main, ...others] = distinct(addresses);
  if (others.length >= MAX_ADDRESSES) throw invalidField('email', say('mailAddress.tooMany', LIMIT));
  return { email: main, otherEmails: others.length > 0 ? others : undefined };
}

/** A program that knows only `email` must not wipe the others by sending it back as it was. */
export function addressesAfter(given: MailAddresses, before: MailAddresses = {}): MailAddresses {
  const listed = addressesIn(given.email);
  const isEcho = listed.length === 1 && isSameAddress(listed[0]!, before.email);
  return asKept([...listed, ...(given.otherEmails ?? (isEcho ? before.otherEmails : undefined) ?? [])]);
}
