const MAX_WAITS = 4;
/** A longer wait, such as for a customer's daily limit, is better shown than sat out. */
const LONGEST_WAIT_SECONDS = 30;

/** Someone's wish to have something sent. */
interface Errand {
  /** Cuts off a request that is on its way, which a dead connection would deliver whenever it came back. */
  signal: AbortSignal;
  isWanted: () => boolean;
}

let current: Errand | undefined;

/** The requests that `begin` starts before it first waits belong to the errand. What follows their success is finished. */
export function asErrand<Result>(errand: Errand, begin: () => Result): Result {
  current = errand;
  try {
    return begin();
  } finally {
    current = undefined;
  }
}

/** A request that is refused for its rate has done nothing, so one of any method can be sent again. */
export async function patientFetch(url: string, request: RequestInit): Promise<Response> {
  const errand = current;
  for (let waits = 0; ; waits++) {
    const response = await fetch(url, { ...request, signal: errand?.signal });
    // API Gateway's own refusal names no time.
    const seconds = Number(response.headers.get('retry-after')) || 1;
    if (response.status !== 429 || waits === MAX_WAITS || seconds > LONGEST_WAIT_SECONDS) return response;
    const refusal = new Response(await response.blob(), response);
    // By chance, so that a page's requests do not all come back at once.
    await new Promise((resume) => setTimeout(resume, (seconds + Math.random() * waits) * 1000));
    if (errand && !errand.isWanted()) return refusal;
  }
}
