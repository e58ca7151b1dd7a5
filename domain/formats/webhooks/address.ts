import ipaddr from 'ipaddr.js';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
const PRIVATE_NAME = /^[^.]*$|\.(localhost|local|internal|home\.arpa)$/;

/** An IPv6 address that wraps an IPv4 one is never public, whatever it wraps. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** The address that a URL gives with no look-up. `URL` has already put every way of writing one into the usual form. */
export function literalAddressOf({ hostname }: URL): string | undefined {
  const host = hostname === 'localhost' ? '127.0.0.1' : hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) ? host : undefined;
}

/** Why webhooks may not go to a URL, as far as that shows without a look-up. */
export function faultInUrl(text: string, allowsLoopback: boolean): Message | undefined {
  const url = URL.parse(text);
  if (!url) return say('webhook.notAUrl');
  if (url.username || url.password) return say('webhook.urlHasPassword');
  const literal = literalAddressOf(url);
  if (literal && ipaddr.parse(literal).range() === 'loopback') {
    if (!allowsLoopback) return say('webhook.urlIsLoopback');
    return /^https?:$/.test(url.protocol) ? undefined : say('webhook.urlNotHttp');
  }
  if (url.protocol !== 'https:') return say('webhook.urlNotHttps');
  const isPublic = literal ? isPublicAddress(literal) : !PRIVATE_NAME.test(url.hostname.replace(/\.+$/, ''));
  return isPublic ? undefined : say('webhook.urlNotPublic');
}
