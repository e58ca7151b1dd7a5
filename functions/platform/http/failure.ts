import type { Context as LambdaContext } from 'aws-lambda';
import { PlainError } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { diskFaultOf } from '../disk.ts';
import { readerOf } from './language.ts';
import type { HttpAnswer } from './problem.ts';
import { problem } from './problem.ts';
import type { RawRequest } from './request.ts';

/** So long before its function's time is up a request is answered, ahead of API Gateway's own bare answer. */
export const ANSWER_EARLY_MS = 500;

export class TimedOut extends PlainError {
  constructor() {
    super('The request ran out of time');
  }
}

export const timeLeftMs = (invocation: LambdaContext) =>
  invocation.getRemainingTimeInMillis() - ANSWER_EARLY_MS;

function wayToRepeat({ requestContext, headers }: RawRequest): Message {
  const { method } = requestContext.http;
  if (method !== 'POST') return say('service.safeToRepeat', { method });
  return say(headers['idempotency-key'] ? 'service.repeatWithKey' : 'service.readBeforeRepeating');
}

/** The answer to a request that was not refused for what it asks. It never says that nothing was done unless that is so. */
export function failureOf(error: unknown, request: RawRequest, mayHaveWritten: boolean): HttpAnswer {
  const { http, requestId } = request.requestContext;
  const [fault, reader] = [diskFaultOf(error), readerOf(request)];
  if (fault && (http.method === 'GET' || !mayHaveWritten))
    return problem(fault.status, reader, say('service.nothingChanged', { cause: fault.cause }));

  const { status, cause } =
    fault ??
    (error instanceof TimedOut
      ? { status: 504, cause: say('service.timedOut') }
      : { status: 500, cause: say('service.failed') });
  if (http.method === 'GET') return problem(status, reader, say('service.readFailed', { cause, requestId }));
  const doubt = say('service.outcomeUnknown', { cause, advice: wayToRepeat(request), requestId });
  return inDoubt(problem(status, reader, doubt));
}

export const inDoubt = (answer: HttpAnswer): HttpAnswer => ({
  ...answer,
  body: JSON.stringify({ ...(JSON.parse(answer.body!) as object), outcome: 'unknown' }),
});
