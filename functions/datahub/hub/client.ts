import { randomUUID } from 'node:crypto';
import { COMMODITY_TYPES } from '../../../domain/formats/datahub/feed.ts';
import type { Commodity } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import type { Scope } from '../../platform/scope.ts';
import { requireTime } from '../../platform/time-budget.ts';
import type { Feed } from '../items.ts';
import type { Token } from './access.ts';
import { askForToken, keptCredentials } from './access.ts';
import { exchange } from './exchange.ts';
import { CredentialsRefused, HubRefusal, reasonIn } from './faults.ts';

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

interface Request {
  commodity: Commodity;
  query?: Record<string, string>;
  body?: object;
}

/** The hub as one tenant sees it during one run. It reads the credentials only if it is called. */
export class Hub {
  readonly #scope: Scope;
  readonly #feed: Feed;
  #token?: Promise<Token>;

  constructor(scope: Scope, feed: Feed) {
    this.#scope = scope;
    this.#feed = feed;
  }

  /** What the older routes take in the body, and the newer ones as headers. */
  contextOf(commodity: Commodity) {
    return {
      marketParticipantIdentification: this.#feed.eic,
      marketParticipantRole: this.#feed.role,
      commodityType: COMMODITY_TYPES[commodity],
    };
  }

  async call(method: Method, path: string, request: Request): Promise<unknown> {
    return (await this.submit(method, path, request)).body;
  }

  /** For the older routes. */
  callInContext(method: Method, path: string, commodity: Commodity, fields: object): Promise<unknown> {
    const body = { marketParticipantContext: this.contextOf(commodity), ...fields };
    return this.call(method, path, { commodity, body });
  }

  /** With the id by which the hub knows the request. A token can lapse early, so a 401 gets one more try. */
  async submit(method: Method, path: string, request: Request) {
    let refusedToken: Token | undefined;
    for (let tries = 0; tries < 2; tries++) {
      const token = await this.#tokenOtherThan(refusedToken);
      const documentId = randomUUID();
      const { status, body } = await this.#send(method, path, request, { documentId, token: token.value });
      if (status < 300) return { documentId, body };
      if (status !== 401)
        throw new HubRefusal(status, reasonIn(body, say('datahub.answeredWithError', { status })));
      refusedToken = token;
    }
    throw new CredentialsRefused(say('datahub.tokenRefused'));
  }

  /** Calls at the same time share one request for a token. */
  async #tokenOtherThan(refused: Token | undefined): Promise<Token> {
    const asked = this.#token;
    const held = await asked;
    if (held && held !== refused && held.renewAt > Date.now()) return held;
    requireTime(this.#scope);
    if (this.#token === asked)
      this.#token = keptCredentials(this.#scope).then((kept) =>
        askForToken(this.#scope.settings.datahub!, kept),
      );
    return this.#token!;
  }

  #send(
    method: Method,
    path: string,
    { commodity, query, body }: Request,
    call: { documentId: string; token: string },
  ) {
    requireTime(this.#scope);
    const { url, distributionUrl = url, timeoutMs } = this.#scope.settings.datahub!;
    const base = path.includes('/data-distribution') ? distributionUrl : url;
    const isJson = body && !(body instanceof FormData);
    const headers = {
      authorization: `Bearer ${call.token}`,
      accept: 'application/json',
      'x-document-identification': call.documentId,
      'x-document-date-time': instantText(this.#scope.now),
      'x-market-participant-eic': this.#feed.eic,
      'x-market-participant-role': this.#feed.role,
      'x-commodity-type': COMMODITY_TYPES[commodity],
      ...(isJson && { 'content-type': 'application/json' }),
    };
    return exchange(
      `${base}/api${path}${query ? `?${new URLSearchParams(query).toString()}` : ''}`,
      { method, headers, body: isJson ? JSON.stringify(body) : body },
      timeoutMs,
    );
  }
}
