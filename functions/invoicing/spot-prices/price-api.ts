import { rowsOfAnswer } from '../../../domain/formats/spot-prices/api-answer.ts';
import { pricesByQuarter } from '../../../domain/formats/spot-prices/quarters.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import type { PriceApi } from '../../platform/settings.ts';

/** Under the time that a worker keeps in reserve. */
const TIMEOUT_MS = 15_000;
/** A month of four countries' quarters is about half a megabyte. */
const MAX_ANSWER_MB = 4;

/** The API's prices within the span, which may be only some. Every failure is a refusal that a clerk can read. */
export async function askForPrices(api: PriceApi, span: Span): Promise<Map<Instant, string>> {
  const text = await download(api, span).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    const isSlow = error instanceof Error && error.name === 'TimeoutError';
    throw new Refusal(isSlow ? say('priceService.timedOut') : say('priceService.unreachable'));
  });
  const prices = pricesByQuarter(rowsOfAnswer(text));
  return new Map([...prices].filter(([start]) => start >= span.start && start < span.end));
}

async function download({ url, timeoutMs = TIMEOUT_MS }: PriceApi, { start, end }: Span): Promise<string> {
  // The API includes its end.
  const query = new URLSearchParams({
    start: new Date(start).toISOString(),
    end: new Date(end - 1).toISOString(),
  });
  const response = await fetch(`${url.replace(/\/+$/, '')}/api/nps/price?${query.toString()}`, {
    headers: { accept: 'application/json' },
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutMs),
  });
  if (response.status !== 200) {
    await response.body?.cancel();
    const isRedirect = response.status >= 300 && response.status < 400;
    throw new Refusal(
      say('priceService.refused', { status: response.status, isRedirect: String(isRedirect) }),
    );
  }
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MAX_ANSWER_MB * 2 ** 20)
      throw new Refusal(say('priceService.answerTooLarge', { megabytes: MAX_ANSWER_MB }));
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
