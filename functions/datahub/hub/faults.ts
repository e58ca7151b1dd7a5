import * as z from 'zod';
import type { Reason } from '../../../domain/formats/datahub/message.ts';
import { PlainError } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { worded } from '../../../domain/values/messages/words.ts';

const MAX_TEXT_LENGTH = 500;

/** The hub has judged this very request. Unless the fault was its own, a repeat gets the same. */
export class HubRefusal extends Error {
  readonly reason: Reason;
  readonly status: number;

  constructor(status: number, reason: Reason) {
    super(worded(reason.message));
    this.status = status;
    this.reason = reason;
  }

  get mayPass(): boolean {
    return this.status >= 500;
  }

  hasCode(...endings: string[]): boolean {
    return endings.some((ending) => this.reason.code?.endsWith(`.${ending}`));
  }
}

/** No request can get through now. */
export class HubUnavailable extends PlainError {
  readonly reason: Message;
  readonly waitMs?: number;

  constructor(reason: Message, waitMs?: number) {
    super(worded(reason));
    this.reason = reason;
    this.waitMs = waitMs;
  }
}

export class CredentialsRefused extends HubUnavailable {}

const text = z
  .string()
  .transform((words) => words.replace(/[\s\p{C}]+/gu, ' ').slice(0, MAX_TEXT_LENGTH))
  .optional()
  .catch(undefined);
const fault = z.object({ message: text, code: text, traceId: text });
const faults = fault.extend({
  cause: fault.optional().catch(undefined),
  error: fault.optional().catch(undefined),
  errors: z.array(fault).optional().catch(undefined),
});

/** Each version and route has the same fields in another place. */
export function reasonIn(body: unknown, otherwise: Message): Reason {
  const { cause, error, errors, ...own } = faults.safeParse(body).data ?? {};
  const found = cause ?? error ?? errors?.[0] ?? own;
  return { by: 'hub', ...found, message: found.message ?? otherwise };
}

/** An answer that is not as the docs say is the hub's own fault, and may pass. */
export function readAs<Value>(schema: z.ZodType<Value>, answer: unknown): Value {
  const { data, error } = schema.safeParse(answer);
  if (!error) return data;
  const path = error.issues[0]?.path.join('.') || 'none';
  throw new HubRefusal(500, { by: 'hub', message: say('datahub.answerUnreadable', { path }) });
}

/** Version 2's pages. */
export const pageOf = <Item>(item: z.ZodType<Item>) =>
  z.object({ content: z.array(item), page: z.object({ totalPages: z.int() }).optional() });
