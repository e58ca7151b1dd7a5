import middy from '@middy/core';
import type { Context } from 'aws-lambda';
import { diskFaultOf } from '../disk.ts';
import type { Handler } from '../lambda.ts';
import { logOf } from '../log.ts';
import type { Settings } from '../settings.ts';
import { ANSWER_EARLY_MS, TimedOut, failureOf } from './failure.ts';
import { readerOf } from './language.ts';
import type { HttpAnswer } from './problem.ts';
import { problemOf } from './problem.ts';
import type { RawRequest } from './request.ts';

type Middleware = middy.MiddlewareObj<RawRequest, HttpAnswer, Error, Context, { writesBegun?: number }>;

const addSafeHeaders: middy.MiddlewareFn<RawRequest, HttpAnswer> = ({ response }) => {
  if (!response) return;
  response.headers = {
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...response.headers,
  };
};

const safeHeaders: Middleware = { after: addSafeHeaders, onError: addSafeHeaders };

const problemAnswers = (settings: Settings): Middleware => ({
  before({ internal }) {
    internal.writesBegun = settings.local?.disk?.writesBegun;
  },
  onError(call) {
    const known = problemOf(call.error, readerOf(call.event));
    const { routeKey, requestContext, pathParameters } = call.event;
    // The disk logs its own faults, once and not for each request.
    if (!known && !diskFaultOf(call.error))
      logOf(settings).error('A request failed', {
        tenant: pathParameters?.tenant,
        routeKey,
        id: requestContext.requestId,
        error: call.error,
      });
    const mayHaveWritten = settings.local?.disk?.writesBegun !== call.internal.writesBegun;
    call.response = known ?? failureOf(call.error, call.event, mayHaveWritten);
  },
});

const TIME_LIMIT = {
  timeoutEarlyInMillis: ANSWER_EARLY_MS,
  timeoutEarlyResponse() {
    throw new TimedOut();
  },
};

/** What every HTTP function has around it. */
export function httpHandler(
  settings: Settings,
  serve: Handler<RawRequest, HttpAnswer>,
): Handler<RawRequest, HttpAnswer> {
  return middy<RawRequest, HttpAnswer>(TIME_LIMIT)
    .use(safeHeaders)
    .use(problemAnswers(settings))
    .handler(serve);
}
