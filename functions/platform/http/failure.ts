import type { Context as LambdaContext } from 'aws-lambda';
import { PlainError } from '../../../domain/values/errors.ts';
import { diskFaultOf } from '../disk.ts';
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

function wayToRepeat({ requestContext, headers }: RawRequest): string {
  const { method } = requestContext.http;
  if (method !== 'POST')
    return `read the record to find out, or send it again, as a ${method} is safe to repeat`;
  return headers['idempotency-key']
    ? 'send it again with the same Idempotency-Key to find out, and it is carried out only once'
    : 'read the record or the audit log before you send it again, as only a POST with an Idempotency-Key is safe to repeat';
}

/** The answer to a request that was not refused for what it asks. It never says that nothing was done unless that is so. */
export function failureOf(error: unknown, request: RawRequest, mayHaveWritten: boolean): HttpAnswer {
  const { http, requestId } = request.requestContext;
  const fault = diskFaultOf(error);
  if (fault && (http.method === 'GET' || !mayHaveWritten))
    return problem(fault.status, `${fault.cause}, so nothing was changed: send it again later`);

  const { status, cause } =
    fault ??
    (error instanceof TimedOut
      ? { status: 504, cause: 'the request took too long' }
      : { status: 500, cause: 'something failed on our side' });
  const id = `the request's id is ${requestId}`;
  if (http.method === 'GET') return problem(status, `${cause}; ${id}`);
  const doubt = 'the outcome is unknown, and it may have been carried out';
  return inDoubt(problem(status, `${cause}; ${doubt}: ${wayToRepeat(request)}; ${id}`));
}

export const inDoubt = (answer: HttpAnswer): HttpAnswer => ({
  ...answer,
  body: JSON.stringify({ ...(JSON.parse(answer.body!) as object), outcome: 'unknown' }),
});
