import { pathFinder, routeKeyOf } from '../../functions/platform/http/paths.ts';
import type { HttpAnswer } from '../../functions/platform/http/problem.ts';
import { FUNCTIONS } from '../../infra/topology.ts';
import type { Cloud } from '../cloud/cloud.ts';
import { PLATFORM_TOKEN } from '../cloud/cloud.ts';

const MAX_TRIES = 30;

const routesOn = pathFinder(
  FUNCTIONS.flatMap((spec) => (spec.lambda.routes ?? []).map(({ method, path }) => ({ spec, method, path }))),
);

/** Refusals that only mean "not yet". */
const TOO_EARLY = /is issued whole|are billed in order/;

/** These need no `Idempotency-Key`, and seldom get one. */
const SAFE_TO_REPEAT = /clock|meter-data|readings|prices|bank-statements|billing-runs/;

/** One tenant's staff at the API. A request that gets no answer is sent again, a POST with the same `Idempotency-Key`. */
export class Clerk {
  token = PLATFORM_TOKEN;
  readonly cloud: Cloud;
  readonly tenant: string;
  #requests = 0;

  constructor(cloud: Cloud, tenant: string) {
    this.cloud = cloud;
    this.tenant = tenant;
  }

  /** Undefined if the request was carried out, but its answer is lost for good. */
  async send<Answer>(method: string, path: string, body?: object | string): Promise<Answer | undefined> {
    const { timeline, random } = this.cloud.world;
    const key = SAFE_TO_REPEAT.test(path) && random.chance(0.85) ? undefined : String(++this.#requests);
    let last = 'no answer';
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const answer = (await this.#call(method, path, body, key)) ?? { statusCode: 504 };
      const { statusCode } = answer;
      const text = Buffer.from(answer.body ?? '{}', answer.isBase64Encoded ? 'base64' : 'utf8').toString();
      last = `${statusCode} ${text}`;
      this.cloud.world.trace?.(`${this.tenant} ${method} ${path}: ${last.slice(0, 300)}`);
      if (statusCode < 300) return JSON.parse(text) as Answer;
      if (text.includes('was carried out')) return undefined;
      if (TOO_EARLY.test(text)) await this.waitForTick();
      else if (statusCode >= 500) await timeline.sleep(random.between(100, 30_000));
      else if (text.includes('still running')) await timeline.sleep(60_000);
      else break;
    }
    throw new Error(`${this.tenant}: ${method} ${path} ended with ${last}`);
  }

  async get<Answer>(path: string): Promise<Answer> {
    return (await this.send<Answer>('GET', path))!;
  }

  async list<Item>(path: string): Promise<Item[]> {
    const items: Item[] = [];
    for (let cursor: string | null = ''; cursor !== null;) {
      const query: string = `${path.includes('?') ? '&' : '?'}limit=1000${cursor && `&cursor=${cursor}`}`;
      const page = await this.get<{ items: Item[]; next: string | null }>(path + query);
      items.push(...page.items);
      cursor = page.next;
    }
    return items;
  }

  async waitForTick(): Promise<void> {
    await this.cloud.tick();
    await this.cloud.world.timeline.sleep(5 * 60_000);
  }

  #call(method: string, pathAndQuery: string, body: object | string | undefined, key?: string) {
    const [rawPath = '', rawQueryString = ''] = `/v1/tenants/${this.tenant}${pathAndQuery}`.split('?');
    const { route, pathParameters } = routesOn(rawPath).find((one) => one.route.method === method)!;
    const event = {
      routeKey: routeKeyOf(route),
      rawPath,
      rawQueryString,
      headers: { authorization: `Bearer ${this.token}`, 'idempotency-key': key },
      pathParameters,
      queryStringParameters: Object.fromEntries(new URLSearchParams(rawQueryString)),
      requestContext: { requestId: 'simulated', http: { method } },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    };
    return this.cloud.invoke<HttpAnswer>(route.spec, event, { tenants: [this.tenant] });
  }
}
