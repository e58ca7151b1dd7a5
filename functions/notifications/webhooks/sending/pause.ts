import type { Message } from '../../../../domain/values/messages/message.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { worded } from '../../../../domain/values/messages/words.ts';
import type { Instant } from '../../../../domain/values/time/days.ts';
import { instantText } from '../../../../domain/values/time/local-time.ts';
import { alertRaised, saying } from '../../../../events/notices.ts';
import { webhookPaused } from '../../../../events/webhooks.ts';
import type { Storage } from '../../../platform/scope.ts';
import { endpoints } from '../items.ts';
import type { Round } from './due.ts';

/** Pauses a dead endpoint, and tells its owner and the operator, unless the owner has just changed it. */
export function pauseDead({ table }: Storage, { sellerEic, progress }: Round, error: Message, now: Instant) {
  return table.amend(endpoints.key(sellerEic), (endpoint) => {
    if (endpoint?.generation !== progress.generation || endpoint.paused) return undefined;
    const id = `webhook-${sellerEic}-${progress.generation}`;
    // The rest of the URL may hold a token.
    const { host } = new URL(endpoint.url);
    const said = saying(say('alert.webhookPaused', { sellerEic, host, error }));
    return {
      data: { ...endpoint, paused: { at: instantText(now), by: 'failures' as const, error } },
      events: [
        webhookPaused.of({ id, sellerEic, host, error: worded(error), reason: error }),
        alertRaised.of({ id, kind: 'webhook-paused', ...said, path: `/sellers/${sellerEic}/webhook` }),
      ],
    };
  });
}
