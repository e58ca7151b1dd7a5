import { NestedStack } from 'aws-cdk-lib';
import { AccessLogFormat } from 'aws-cdk-lib/aws-apigateway';
import {
  HttpApi,
  HttpMethod,
  HttpRoute,
  HttpRouteKey,
  LogGroupLogDestination,
} from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { Function } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { Construct } from 'constructs';
import type { FunctionSpec } from '../topology.ts';
import { gatewayRoutesOf, nameOf } from '../topology.ts';
import { acknowledge } from './nag.ts';

/** The route's pattern and not its path, which holds customers' ids. */
const ACCESS_LOG = { id: '$context.requestId', route: '$context.routeKey', status: '$context.status' };

export function createHttpApi(scope: Construct): HttpApi {
  const api = new HttpApi(scope, 'Api', { createDefaultStage: false });
  const logs = new LogGroup(scope, 'ApiLogs', { retention: RetentionDays.THREE_MONTHS });
  api.addStage('Stage', {
    autoDeploy: true,
    throttle: { rateLimit: 200, burstLimit: 400 },
    accessLogSettings: {
      destination: new LogGroupLogDestination(logs),
      format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
    },
  });
  return api;
}

/** In a stack of their own, as each route is a resource and a stack holds only 500. */
export function routeAdder(scope: Construct, httpApi: HttpApi) {
  const routes = new NestedStack(scope, 'Routes');
  acknowledge(
    routes,
    'APIG4',
    'Each function checks the token itself, so that a revoked key is not cached anywhere.',
  );
  return (spec: FunctionSpec, lambda: Function) => {
    // One permission for the function, as one for each route would outgrow Lambda's 20 KB policy.
    const integration = new HttpLambdaIntegration(nameOf(spec), lambda, { scopePermissionToRoute: false });
    for (const { method, path } of gatewayRoutesOf(spec)) {
      const routeKey = HttpRouteKey.with(path, HttpMethod[method]);
      new HttpRoute(routes, `${method} ${path.replaceAll('/', ' ')}`, { httpApi, routeKey, integration });
    }
  };
}
