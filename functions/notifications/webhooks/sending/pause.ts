import type { Instant } from '../../../../domain/values/time/days.ts';
import { instantText } from '../../../../domain/values/time/local-time.ts';
import { alertRaised } from '../../../../events/notices.ts';
import { webhookPaused } from '../../../../events/webhooks.ts';
import type { Storage } from '../../../platform/scope.ts';
import { update } from '../../../platform/table/collection.ts';
import { retryOnConflict } from '../../../platform/table/retry.ts';
import { endpoints } from '../items.ts';
import type { Round } from './due.ts';

/** Pauses a dead endpoint, and tells its owner and the operator, unless the owner has just changed it. */
export function pauseDead({ table }: Storage, { sellerEic, progress }: Round, error: string, now: Instant) {
  return retryOnConflict(async () => {
    const stored = await table.get(endpoints.key(sellerEic));
    if (stored?.data.generation !== progress.generation || stored.data.paused) return;
    const id = `webhook-${sellerEic}-${progress.generation}`;
    // The rest of the URL may hold a token.
    const { host } = new URL(stored.data.url);
    const text = {
      et: `Müüja ${sellerEic} veebihaak aadressil ${host} ei võta sündmusi vastu ja on peatatud (${error}).`,
      en: `The webhook of seller ${sellerEic} at ${host} takes no events, and has been paused (${error}).`,
    };
    await table.commit(
      [update(stored, { ...stored.data, paused: { at: instantText(now), by: 'failures', error } })],
      [
        webhookPaused.of({ id, sellerEic, host, error }),
        alertRaised.of({ id, kind: 'webhook-paused', text, path: `/sellers/${sellerEic}/webhook` }),
      ],
    );
  });
}
