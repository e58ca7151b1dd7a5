import { Resolver } from 'node:dns/promises';
import {
  faultInUrl,
  isPublicAddress,
  literalAddressOf,
} from '../../../../domain/formats/webhooks/address.ts';
import { Refusal } from '../../../../domain/values/errors.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Scope } from '../../../platform/scope.ts';
import { isSandbox } from '../../../tenancy/queries.ts';

/** A URL with the only addresses that may be connected to for it. */
export interface Target {
  url: URL;
  addresses: string[];
}

export type Resolve = (hostname: string) => Promise<string[]>;

export const allowsLoopback = ({ settings, tenant }: Pick<Scope, 'settings' | 'tenant'>) =>
  settings.local !== undefined && isSandbox(tenant);

/** Not the system's look-up, whose four threads a slow name server would take from everyone else. */
export const askDns: Resolve = async (hostname) => {
  const resolver = new Resolver({ timeout: 1500, tries: 2 });
  const deadline = setTimeout(() => resolver.cancel(), 4000);
  const answers = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)]);
  clearTimeout(deadline);
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
};

/** One address that is not public refuses the name. The error does not say which, as that would map our network. */
export async function targetOf(text: string, mayBeLoopback: boolean, resolve: Resolve): Promise<Target> {
  const fault = faultInUrl(text, mayBeLoopback);
  if (fault) throw new Refusal(say('webhook.urlRefused', { fault }));
  const url = new URL(text);
  const literal = literalAddressOf(url);
  if (literal) return { url, addresses: [literal] };
  const addresses = await resolve(url.hostname);
  if (addresses.length === 0 || !addresses.every(isPublicAddress))
    throw new Refusal(say('webhook.hostUnresolved'));
  return { url, addresses };
}
