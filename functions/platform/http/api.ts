import * as z from 'zod';
import { invariant } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { tenantId } from '../../tenancy/queries.ts';
import { sha256 } from '../hash.ts';
import type { Lambda } from '../lambda.ts';
import type { Context } from '../table/collection.ts';
import { TenantTable } from '../table/tenant-table.ts';
import { audited } from './audit.ts';
import { authorize, credentialOf } from './authenticate.ts';
import { httpHandler } from './handler.ts';
import { once } from './idempotency.ts';
import { OTHER_PATHS, pathFinder, routeKeyOf } from './paths.ts';
import { withPreconditions } from './preconditions.ts';
import { found } from './problem.ts';
import type { HttpAnswer } from './problem.ts';
import { addressOf } from './rate/address.ts';
import { ALLOWANCES } from './rate/allowances.ts';
import type { Tally } from './rate/limiter.ts';
import { RateLimiter } from './rate/limiter.ts';
import { tableTally } from './rate/table-tally.ts';
import type { RawRequest } from './request.ts';
import { checked } from './request.ts';
import type { Route } from './route.ts';

const tenantInPath = z.object({ tenant: tenantId });

export interface Rates {
  allowances: typeof ALLOWANCES;
  tally: Tally;
}

const USUAL_RATES: Rates = { allowances: ALLOWANCES, tally: tableTally };

/** A context's routes as one function. Each passes the wall between tenants here, before anything else. */
export function api(
  context: Context,
  routes: Route[],
  { allowances, tally } = USUAL_RATES,
): Lambda<RawRequest, HttpAnswer> {
  const byKey = new Map(withPreconditions(routes).map((route) => [routeKeyOf(route), route]));
  const routesOn = pathFinder(routes);

  /** Names the route in the event itself, where the log of a failure reads it. */
  function findRoute(request: RawRequest): void {
    const { method } = request.requestContext.http;
    const { route, pathParameters } = found(
      routesOn(request.rawPath).find((one) => one.route.method === method),
      say('route.unknown'),
    );
    Object.assign(request, { routeKey: routeKeyOf(route), pathParameters });
  }

  return {
    context,
    routes,
    createHandler(settings) {
      const limiter = new RateLimiter(tally);
      return httpHandler(settings, async (request, invocation) => {
        if (request.routeKey === routeKeyOf(OTHER_PATHS)) findRoute(request);
        const route = byKey.get(request.routeKey);
        invariant(route?.callers, `${context} serves ${request.routeKey}`);
        const credential = route.callers.includes('anyone') ? undefined : credentialOf(request);
        const { tenant } = checked(tenantInPath, request.pathParameters);
        const storage = { settings, table: new TenantTable(settings, tenant, context) };
        const spender = {
          id: sha256(tenant, credential ? ` token ${credential.token}` : ` address ${addressOf(request)}`),
          allowance: allowances[credential ? (credential.isSession ? 'session' : 'key') : 'address'],
        };
        limiter.check(spender);
        const caller = credential && (await authorize(storage, credential, route.callers));
        // The platform's own token has no limit.
        if (caller || !credential) await limiter.count({ ...storage, caller }, spender);
        if (!credential) return route.serve(request, storage, invocation);
        return once(storage, { request, token: credential.token, invocation }, (marks) =>
          route.serve(
            request,
            { settings, caller, table: audited(storage, caller, route, request, { marks, invocation }) },
            invocation,
          ),
        );
      });
    },
  };
}
