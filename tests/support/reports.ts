import exportsApi from '../../functions/regulator/api.ts';

/** An invocation that has time for so many looks at the clock, besides its middleware's. */
export function withSteps(steps) {
  let looks = steps + 1;
  return { getRemainingTimeInMillis: () => (looks-- > 0 ? 60_000 : 10_000) };
}

export function askWithNoTime(tenant, name, query) {
  const event = {
    routeKey: `GET /v1/tenants/{tenant}/regulator/${name}`,
    headers: { authorization: `Bearer ${tenant.token}` },
    pathParameters: { tenant: tenant.id },
    queryStringParameters: query,
    requestContext: { http: {} },
  };
  return exportsApi.createHandler(tenant.service.settings)(event, withSteps(0));
}
