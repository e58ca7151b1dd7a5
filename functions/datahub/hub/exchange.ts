import { parseWithin } from '../../../domain/values/json.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { DAY_MS } from '../../../domain/values/time/days.ts';
import { HubUnavailable } from './faults.ts';

/** Under the time that a worker keeps in reserve. */
const TIMEOUT_MS = 15_000;
const MAX_ANSWER_MB = 16;
const JSON_LIMITS = { depth: 32, values: 200_000 };
const BUSY = new Set([408, 429, 502, 503, 504]);

export interface Answer {
  status: number;
  /** Undefined if it is empty, too large or not JSON. */
  body: unknown;
}

/** One request. A redirect is not followed, as it would take the credentials or the data elsewhere. */
export async function exchange(url: string, request: RequestInit, timeoutMs = TIMEOUT_MS): Promise<Answer> {
  try {
    const response = await fetch(url, {
      ...request,
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    });
    const { status, headers } = response;
    if (!BUSY.has(status) && (status < 300 || status >= 400)) return { status, body: await jsonOf(response) };
    await response.body?.cancel();
    throw new HubUnavailable(
      say('datahub.answeredWithError', { status }),
      waitOf(headers.get('retry-after')),
    );
  } catch (error) {
    if (error instanceof HubUnavailable) throw error;
    // The cause is left out, as it can quote the request.
    const isSlow = error instanceof Error && error.name === 'TimeoutError';
    throw new HubUnavailable(isSlow ? say('datahub.timedOut') : say('datahub.connectionFailed'));
  }
}

/** Seconds, or a date. */
function waitOf(retryAfter: string | null): number | undefined {
  if (!retryAfter) return undefined;
  const waitMs = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return waitMs > 0 ? Math.min(waitMs, DAY_MS) : undefined;
}

async function jsonOf({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((bytes += chunk.length) > MAX_ANSWER_MB * 2 ** 20) return undefined;
    chunks.push(chunk);
  }
  try {
    return parseWithin(Buffer.concat(chunks).toString(), JSON_LIMITS);
  } catch {
    return undefined;
  }
}
