import { Webhook } from 'standardwebhooks';
import type { SellerEvent } from '../../../../domain/formats/webhooks/catalogue.ts';
import type { Outcome } from '../../../../domain/formats/webhooks/retries.ts';
import { Refusal } from '../../../../domain/values/errors.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Endpoint } from '../items.ts';
import { post } from './post.ts';
import { allowsLoopback, askDns, targetOf } from './target.ts';

export type Attempt = Outcome & { durationMs: number };

/** One try for each of the events, all at once. The host is looked up and checked anew for each such round. */
export async function attempt(scope: Scope, endpoint: Endpoint, events: SellerEvent[]): Promise<Attempt[]> {
  if (events.length === 0) return [];
  const start = performance.now();
  const timed = (outcome: Outcome) => ({ ...outcome, durationMs: Math.round(performance.now() - start) });
  try {
    const target = await targetOf(endpoint.url, allowsLoopback(scope), askDns);
    return await Promise.all(events.map(async (event) => timed(await post(target, signed(endpoint, event)))));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return events.map(() => timed({ error: error.reason }));
  }
}

/** With the real time, also in a sandbox: the receiver checks it against its own clock. */
function signed({ secret, former }: Endpoint, event: SellerEvent) {
  const [body, now] = [JSON.stringify(event), new Date()];
  const secrets = former && former.until > now.getTime() ? [secret, former.secret] : [secret];
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Jaotus',
    'webhook-id': event.id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((key) => new Webhook(key).sign(event.id, now, body)).join(' '),
  };
  return { headers, body };
}
