import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { isIP } from 'node:net';
import type { Outcome } from '../../../../domain/formats/webhooks/retries.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Target } from './target.ts';

const TIMEOUT_MS = 10_000;
const MAX_HEADER_BYTES = 16 * 1024;

/**
 * Posts to the addresses that were checked, with no second look-up and no proxy. The certificate is still checked
 * against the URL's host. Only the status counts, so the connection is closed without reading the answer's body.
 */
export function post(
  { url, addresses }: Target,
  { headers, body }: { headers: Record<string, string>; body: string },
  timeoutMs = TIMEOUT_MS,
): Promise<Outcome> {
  const checked = addresses.map((address) => ({ address, family: isIP(address) }));
  // Never at once: a connection that then fails at once would raise its error before anything listens for it.
  const lookup: LookupFunction = (_name, { all }, answer) =>
    setImmediate(() => (all ? answer(null, checked) : answer(null, checked[0]!.address, checked[0]!.family)));

  return new Promise((resolve) => {
    const options = { method: 'POST', headers, lookup, agent: false, maxHeaderSize: MAX_HEADER_BYTES };
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options);
    const deadline = setTimeout(
      () => finish({ error: say('webhook.noAnswer', { seconds: timeoutMs / 1000 }) }),
      timeoutMs,
    );
    function finish(outcome: Outcome) {
      clearTimeout(deadline);
      resolve(outcome);
      request.destroy();
    }
    request.on('response', ({ statusCode = 0 }) => finish(outcomeOf(statusCode)));
    // The code and not the message, which may hold the other side's words.
    request.on('error', ({ code = 'unknown' }: NodeJS.ErrnoException) =>
      finish({ error: say('webhook.connectionFailed', { cause: code }) }),
    );
    request.on('close', () => finish({ error: say('webhook.connectionClosed') }));
    request.end(body);
  });
}

function outcomeOf(status: number): Outcome {
  if (status >= 200 && status < 300) return { status };
  const isRedirect = status >= 300 && status < 400;
  return { status, error: say(isRedirect ? 'webhook.redirected' : 'webhook.refused', { status }) };
}
