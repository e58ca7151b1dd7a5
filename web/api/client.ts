import { language, t } from '../words/language.ts';
import { patientFetch } from './patient-fetch.ts';
import type { Api } from './schema.d.ts';

/** A method and a path from the tenant on, as in `GET /customers/{id}`. The tenant itself is `/`. */
export type Operation = keyof Api;
export type Answer<Op extends Operation> = Api[Op]['answer'];
export type Body<Op extends Operation> = Api[Op]['body'];
export type Item<Op extends Operation> = Answer<Op> extends { items: (infer One)[] } ? One : never;

type Part<Name extends string, Value> = object extends Value
  ? { [Key in Name]?: Value }
  : undefined extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

export type Input<Op extends Operation> = Part<'params', Api[Op]['params']> &
  Part<'query', Api[Op]['query']> &
  Part<'body', Body<Op>> &
  Options;

export type Conditions = { 'if-match': string } | { 'if-none-match': '*' };

interface Options {
  /** For the platform's pages, which have no session and no tenant of their own. */
  as?: { token?: string; tenant?: string };
  idempotencyKey?: string;
  /** From the reading of the record that this write replaces. */
  over?: Conditions;
}

type Loose = Options & { params?: object; query?: object; body?: unknown };
export type Args<Op extends Operation> = object extends Input<Op> ? [input?: Input<Op>] : [input: Input<Op>];

export interface Fault {
  field?: string;
  /** The field's name in the reader's language. */
  label?: string;
  sheet?: string;
  line?: number;
  detail: string;
  code?: string;
}

/** The API's refusal. With status 0 it was not reached. */
export class Problem extends Error {
  readonly status: number;
  readonly faults: Fault[];

  constructor(status: number, detail: string, faults: Fault[] = []) {
    super(detail);
    this.status = status;
    this.faults = faults;
  }
}

/** A change to which no clear answer came. Its message is in the reader's language. */
export class UnknownOutcome extends Problem {
  constructor(status: number) {
    super(status, t('common.noClearAnswerCame'));
  }
}

/** The one whose pages these are. */
export const tenant = /^\/t\/([\w-]+)/.exec(location.pathname)?.[1];

let csrfToken: string | undefined;
export function keepCsrfToken(token: string | undefined): void {
  csrfToken = token;
}

/** Also for a link to a document: the session's cookie goes along. */
export function urlOf<Op extends Operation>(operation: Op, ...[input]: Args<Op>): string {
  const { params = {}, query = {}, as } = (input ?? {}) as Loose;
  const path = operation
    .slice(operation.indexOf(' ') + 1)
    .replaceAll(/\{(\w+)\}/g, (_, name: string) =>
      encodeURIComponent((params as Record<string, string>)[name]!),
    );
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = given.length > 0 ? `?${new URLSearchParams(given)}` : '';
  if (path.startsWith('/v1/') || path.endsWith('.json')) return path + search;
  return `/v1/tenants/${as?.tenant ?? tenant}${path === '/' ? '' : path}${search}`;
}

/** The keys of POSTs that have not succeeded yet, by what they ask. Sending one again is then a repeat, and no second change. */
const openKeys = new Map<string, string>();

const ONLY_SHOWS = /\/(dry-run|preview)(\?|$)|[?&]dryRun=true/;

function keyFor(asked: string): string {
  if (!openKeys.has(asked)) openKeys.set(asked, crypto.randomUUID());
  return openKeys.get(asked)!;
}

async function exchange(url: string, request: RequestInit) {
  const response = await patientFetch(url, request);
  const isJson = response.headers.get('content-type')?.includes('json');
  const answer: unknown =
    response.status === 204 ? undefined : await (isJson ? response.json() : response.blob());
  return { response, answer };
}

export const call = async <Op extends Operation>(operation: Op, ...args: Args<Op>): Promise<Answer<Op>> =>
  (await callTagged(operation, ...args)).answer;

export async function callTagged<Op extends Operation>(operation: Op, ...args: Args<Op>) {
  const { body, as, idempotencyKey, over } = (args[0] ?? {}) as Loose;
  const [method, url] = [operation.split(' ')[0], urlOf(operation, ...args)];
  const isFile = body instanceof Blob;
  const isChange = method !== 'GET' && !ONLY_SHOWS.test(url);
  const asked = `${url} ${JSON.stringify(body)}`;
  // A file needs none, as it is known again by its content.
  const key = idempotencyKey ?? (method === 'POST' && isChange && !isFile && keyFor(asked));
  const headers = {
    'accept-language': language,
    'content-type': isFile ? 'application/octet-stream' : 'application/json',
    ...(as?.token ? { authorization: `Bearer ${as.token}` } : csrfToken && { 'x-csrf-token': csrfToken }),
    ...(key && { 'idempotency-key': key }),
    ...over,
  };
  const request = { method, headers, body: isFile ? body : JSON.stringify(body) };
  // It is tried all the same, as a service on this very machine needs no network.
  const wasOffline = !navigator.onLine;
  const { response, answer } = await exchange(url, request).catch(() => {
    if (wasOffline)
      throw new Problem(0, isChange ? t('common.noConnectionNotSent') : t('common.noConnection'));
    if (isChange) throw new UnknownOutcome(0);
    throw new Problem(0, t('common.serverDoesNotAnswer'));
  });
  if (response.ok) {
    openKeys.delete(asked);
    return { answer: answer as Answer<Op>, tag: response.headers.get('etag') };
  }
  const { status } = response;
  const { detail, errors, outcome } = answer as { detail?: string; errors?: Fault[]; outcome?: string };
  // With no detail it is a gateway's answer, and the gateway does not know what happened behind it.
  if (isChange && (outcome === 'unknown' || (status >= 500 && !detail))) throw new UnknownOutcome(status);
  throw new Problem(status, detail ?? `HTTP ${status}`, errors);
}

/** An id for a new record, made before it is sent, so that sending it again makes no second one. */
export const newId = () => crypto.randomUUID().replaceAll('-', '').slice(0, 12);

/** A refusal of the page's own, which a form shows at this field. */
export const invalidField = (field: string, detail: string) => new Problem(422, detail, [{ field, detail }]);
