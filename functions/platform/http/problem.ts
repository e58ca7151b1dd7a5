import { STATUS_CODES } from 'node:http';
import * as z from 'zod';
import type { Fault } from '../../../domain/values/errors.ts';
import { InvalidInput, NotFound, Refusal, TooLarge } from '../../../domain/values/errors.ts';
import { MigrationPending } from '../table/migration.ts';
import { WriteConflict } from '../table/retry.ts';

export interface HttpAnswer {
  statusCode: number;
  headers?: Record<string, string>;
  body?: string;
  isBase64Encoded?: boolean;
}

/** A refusal that belongs to HTTP rather than to the rules. */
export class HttpRefusal extends Refusal {
  readonly status: number;
  /** After this long the same request may work. */
  readonly waitMs?: number;

  constructor(status: number, detail: string, waitMs?: number) {
    super(detail);
    this.status = status;
    this.waitMs = waitMs;
  }
}

export const problemBody = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('The cause, in English'),
    errors: z
      .array(
        z.object({
          field: z.string().optional(),
          sheet: z.string().optional(),
          line: z.int().optional(),
          detail: z.string(),
        }),
      )
      .optional(),
    outcome: z.literal('unknown').optional().describe('The change may have been carried out all the same'),
  })
  .meta({ id: 'Problem' });

/** RFC 9457. */
export function problem(status: number, detail: string, errors?: Fault[]): HttpAnswer {
  return {
    statusCode: status,
    headers: {
      'content-type': 'application/problem+json',
      ...(status === 401 && { 'www-authenticate': 'Bearer' }),
      ...(status === 503 && { 'retry-after': '1' }),
    },
    body: JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status], status, detail, errors }),
  };
}

/** Undefined for an error that is our own fault, and whose message is not for the caller. */
export function problemOf(error: unknown): HttpAnswer | undefined {
  if (error instanceof HttpRefusal) return waiting(problem(error.status, error.message), error.waitMs);
  if (error instanceof InvalidInput) return problem(422, error.message, error.faults);
  if (error instanceof NotFound) return problem(404, error.message);
  if (error instanceof TooLarge) return problem(413, error.message);
  if (error instanceof Refusal) return problem(409, error.message);
  if (error instanceof MigrationPending) return problem(503, error.message);
  if (error instanceof WriteConflict)
    return problem(503, 'other requests keep changing the same data: try again');
  return undefined;
}

const waiting = (answer: HttpAnswer, waitMs?: number): HttpAnswer =>
  waitMs
    ? { ...answer, headers: { ...answer.headers, 'retry-after': String(Math.ceil(waitMs / 1000)) } }
    : answer;

export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new NotFound(`there is no ${what}`);
  return value;
}
