import { STATUS_CODES } from 'node:http';
import * as z from 'zod';
import type { Fault } from '../../../domain/values/errors.ts';
import { InvalidInput, NotFound, Refusal, TooLarge } from '../../../domain/values/errors.ts';
import { labelOf } from '../../../domain/values/messages/labels.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import type { Reader } from '../../../domain/values/messages/words.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import { MigrationPending } from '../table/migration.ts';
import { WriteConflict } from '../table/retry.ts';
import { jsonFor } from './language.ts';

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

  constructor(status: number, reason: Message, waitMs?: number) {
    super(reason);
    this.status = status;
    this.waitMs = waitMs;
  }
}

export const problemBody = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: wording,
    errors: z
      .array(
        z.object({
          field: z.string().optional(),
          label: z
            .string()
            .optional()
            .describe("The field's or the column's name in the language of `Accept-Language`"),
          sheet: z.string().optional(),
          line: z.int().optional(),
          detail: wording,
        }),
      )
      .optional(),
    outcome: z.literal('unknown').optional().describe('The change may have been carried out all the same'),
  })
  .meta({ id: 'Problem' });

/** RFC 9457. */
export function problem(status: number, reader: Reader, detail: Message, faults: Fault[] = []): HttpAnswer {
  // With a single fault, its code says more than the one that only adds its place.
  const cause = faults.length === 1 && faults[0]!.detail;
  const labelled = ({ label, ...fault }: Fault) => {
    const name = reader !== 'program' && (label ?? (fault.field && labelOf(fault.field)));
    return name ? { ...fault, label: worded(name, reader) } : fault;
  };
  const errors = faults.length > 0 ? faults.map(labelled) : undefined;
  return {
    statusCode: status,
    headers: {
      'content-type': 'application/problem+json',
      ...(status === 401 && { 'www-authenticate': 'Bearer' }),
      ...(status === 503 && { 'retry-after': '1' }),
    },
    body: jsonFor(reader, {
      type: 'about:blank',
      title: STATUS_CODES[status],
      status,
      detail,
      ...cause,
      errors,
    }),
  };
}

function statusOf(refusal: Refusal): number {
  if (refusal instanceof HttpRefusal) return refusal.status;
  if (refusal instanceof InvalidInput) return 422;
  if (refusal instanceof NotFound) return 404;
  return refusal instanceof TooLarge ? 413 : 409;
}

/** Undefined for an error that is our own fault, and whose message is not for the caller. */
export function problemOf(error: unknown, reader: Reader): HttpAnswer | undefined {
  if (error instanceof MigrationPending)
    return problem(503, reader, say('service.migrating', { migration: error.migration }));
  if (error instanceof WriteConflict) return problem(503, reader, say('service.contended'));
  if (!(error instanceof Refusal)) return undefined;
  const answer = problem(statusOf(error), reader, error.reason, error.faults);
  return error instanceof HttpRefusal ? waiting(answer, error.waitMs) : answer;
}

const waiting = (answer: HttpAnswer, waitMs?: number): HttpAnswer =>
  waitMs
    ? { ...answer, headers: { ...answer.headers, 'retry-after': String(Math.ceil(waitMs / 1000)) } }
    : answer;

export function found<Value>(value: Value | undefined, missing: Message): Value {
  if (value === undefined) throw new NotFound(missing);
  return value;
}
