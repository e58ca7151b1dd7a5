import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { CommandError } from '../domain/values/errors.ts';
import { jsonOf } from './json.ts';

/** A URL to which paths can be added. */
export const baseUrl = z
  .url({
    protocol: /^https?$/,
    abort: true,
    error: ({ input }) => (input === undefined ? undefined : 'must be a URL such as http://127.0.0.1:8080'),
  })
  .refine((url) => !/[?#@]/.test(url), 'must have no query, fragment or password')
  .transform((url) => url.replace(/\/+$/, ''));

/** The service could not be reached, or failed. The same request may work later. */
export class Unavailable extends CommandError {}

/** A change was sent, and no clear answer came. */
export class UnknownOutcome extends Unavailable {
  constructor(cause: string) {
    super(
      `${cause}; the outcome is unknown, and it may have been carried out: run the same command again to find out, which is safe`,
    );
  }
}

const NEVER_SENT = new Set(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']);

const RETRY_WAITS_MS = [500, 2000, 5000];

/** For a request that is safe to repeat. */
export async function patiently<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  for (const waitMs of RETRY_WAITS_MS) {
    try {
      return await ask();
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      await sleep(waitMs);
    }
  }
  return ask();
}

const MAX_RATE_WAITS = 10;
const LONGEST_RATE_WAIT_SECONDS = 120;

/** A request that is refused for its rate has done nothing, so one of any method can be sent again. */
async function withinRate(ask: () => Promise<Response>): Promise<Response> {
  for (let waits = 0; ; waits++) {
    const response = await ask();
    // API Gateway's own refusal names no time.
    const seconds = Number(response.headers.get('retry-after')) || 1;
    if (response.status !== 429 || waits === MAX_RATE_WAITS || seconds > LONGEST_RATE_WAIT_SECONDS)
      return response;
    await response.body?.cancel();
    await new Promise((resume) => setTimeout(resume, seconds * 1000));
  }
}

/** The body of a good answer. A redirect is not followed, as it would take the token and the file elsewhere. */
export async function send(url: string, request: RequestInit): Promise<Uint8Array> {
  const { origin } = new URL(url);
  const isChange = (request.method ?? 'GET') !== 'GET';
  const lost = (error: Error) => {
    const { code = error.message } = (error.cause ?? {}) as { code?: string };
    throw new (isChange && !NEVER_SENT.has(code) ? UnknownOutcome : Unavailable)(
      `there is no answer from ${origin}: ${code}`,
    );
  };
  const response = await withinRate(() => fetch(url, { ...request, redirect: 'manual' })).catch(lost);
  const bytes = await response.bytes().catch(lost);
  if (response.ok) return bytes;
  const { status } = response;
  const problem = (jsonOf(bytes) ?? {}) as { detail?: string; outcome?: string };
  const { detail = `${origin} answered ${status}` } = problem;
  // A gateway's answer has no detail. After its cause, the service's own tells a program how to repeat.
  if (isChange && (problem.outcome === 'unknown' || (status >= 500 && !problem.detail)))
    throw new UnknownOutcome(detail.replace(/; the outcome is unknown[^;]*/, ''));
  throw status >= 500 || status === 429 ? new Unavailable(detail) : new CommandError(detail);
}

/** A caller of the public API, under one base URL and with one token. */
export class Client {
  readonly #base: string;
  readonly #token: string;

  constructor(base: string, token: string) {
    this.#base = base;
    this.#token = token;
  }

  async call<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const answer = jsonOf(await this.#send(method, path, body));
    if (answer === undefined)
      throw new CommandError(`${new URL(this.#base).origin} does not answer as Jaotus does`);
    return answer as Answer;
  }

  get<Answer>(path: string): Promise<Answer> {
    return patiently(() => this.call<Answer>('GET', path));
  }

  download(path: string): Promise<Uint8Array> {
    return this.#send('GET', path);
  }

  #send(method: string, path: string, body?: object): Promise<Uint8Array> {
    const isFile = body instanceof Uint8Array;
    return send(this.#base + path, {
      method,
      headers: {
        authorization: `Bearer ${this.#token}`,
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
      },
      body: isFile ? body : body && JSON.stringify(body),
    });
  }
}
