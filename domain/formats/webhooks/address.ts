import ipaddr from 'ipaddr.js';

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
export function faultInUrl(text: string, allowsLoopback: boolean): string | undefined {
  const url = URL.parse(text);
  if (!url) return 'must be a URL, such as https://example.com/hooks';
  if (url.username || url.password) return 'must not hold a user name or password';
  const literal = literalAddressOf(url);
  if (literal && ipaddr.parse(literal).range() === 'loopback') {
    if (!allowsLoopback) return 'may be a loopback address only for a sandbox on the local runtime';
    return /^https?:$/.test(url.protocol) ? undefined : 'must start with http:// or https://';
  }
  if (url.protocol !== 'https:') return 'must start with https://';
  const isPublic = literal ? isPublicAddress(literal) : !PRIVATE_NAME.test(url.hostname.replace(/\.+$/, ''));
  return isPublic ? undefined : 'must name a public host';
}
