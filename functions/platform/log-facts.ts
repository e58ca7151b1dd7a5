import { PlainError } from '../../domain/values/errors.ts';

const MAX_FRAMES = 15;
const MAX_LISTED = 10;
const MAX_CAUSES = 4;

/** An id or a code, or a route's or an SMTP command's name. */
const NAME = /^([\w.:-]{1,100}|[A-Z]{3,6} (\/[\w/{}.-]*|[A-Z]+))$/;
/** What passes for an id and is none: a personal code, an IBAN, a token or a webhook's secret. */
const PRIVATE = /(?<![\da-f])[1-8]\d{10}(?![\da-f])|^[A-Z]{2}\d\d[A-Z\d]{11,30}$|^jaotus\.|^whsec_/;
const FRAME = /^\s+at (.*:\d+:\d+\)?)$/;
/** The engine's words for a slip in the code. They quote the source, and no value. */
const SLIP = /^(Cannot read properties of (undefined|null)|[\w$.()]+ is not (a function|defined)$)/;

export const isLoggable = (value: unknown): value is string =>
  typeof value === 'string' && NAME.test(value) && !PRIVATE.test(value);

const codeOf = (value: unknown) => (typeof value === 'number' || isLoggable(value) ? value : undefined);

/** What Node, zod, nodemailer, the AWS SDK and our own refusals put on an error. */
interface Thrown extends Error {
  code?: unknown;
  syscall?: unknown;
  command?: unknown;
  responseCode?: unknown;
  $metadata?: { httpStatusCode?: number; requestId?: string };
  CancellationReasons?: { Code?: string }[];
  issues?: { code: string; path: PropertyKey[] }[];
  faults?: { field?: string; line?: number }[];
  errors?: unknown[];
}

const each = <Item>(items: Item[] | undefined, show: (item: Item) => unknown) =>
  Array.isArray(items) ? items.slice(0, MAX_LISTED).map(show) : undefined;

/** A stack begins with the message, whose lines could pass for frames. */
function framesOf({ stack = '', message }: Error): string[] {
  const start = stack.indexOf(message);
  return stack
    .slice(start < 0 ? 0 : start + message.length)
    .split('\n')
    .flatMap((line) => FRAME.exec(line)?.[1] ?? [])
    .slice(0, MAX_FRAMES);
}

/**
 * What kind of error it is, and where it arose. A message can quote anything: a name, a mail server's answer, a URL, a piece
 * of JSON. No pattern finds a name, so a message is left out unless it is known to quote nothing.
 */
export function errorFacts(thrown: unknown, depth = 0): object {
  if (!(thrown instanceof Error)) return { name: typeof thrown };
  const error: Thrown = thrown;
  const { name, message, cause } = error;
  const inner = (one: unknown) =>
    one !== undefined && depth < MAX_CAUSES ? errorFacts(one, depth + 1) : undefined;
  return {
    name: codeOf(name === 'Error' ? error.constructor.name : name),
    message: error instanceof PlainError ? message : SLIP.exec(message)?.[0],
    code: codeOf(error.code),
    during: codeOf(error.syscall ?? error.command),
    status: codeOf(error.responseCode ?? error.$metadata?.httpStatusCode),
    awsRequestId: codeOf(error.$metadata?.requestId),
    denied: /not authorized to perform:? `?([a-z\d]+:\w+)/.exec(message)?.[1],
    reasons: each(
      error.CancellationReasons?.filter(({ Code }) => Code !== 'None'),
      ({ Code }) => codeOf(Code),
    ),
    faults:
      each(error.issues, ({ code, path }) => ({
        code: codeOf(code),
        field: codeOf(path.map(String).join('.')),
      })) ?? each(error.faults, ({ field, line }) => ({ field: codeOf(field), line })),
    stack: framesOf(error),
    cause: inner(cause),
    errors: each(error.errors, inner),
  };
}
