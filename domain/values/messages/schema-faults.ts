import type * as z from 'zod';
import type { Key, Message, ParamsFor } from './message.ts';
import { say } from './message.ts';

/** The error of a schema's check. Zod takes only text, so the message travels as JSON until `messageOf`. */
export const because = <Name extends Key>(code: Name, ...params: ParamsFor<Name>) =>
  JSON.stringify(say(code, ...params));

/** An error for a value that is present but wrong. An absent one keeps the common message. */
export function mustBe<Name extends Key>(code: Name, ...params: ParamsFor<Name>) {
  const error = because(code, ...params);
  return {
    abort: true,
    error: ({ input }: { input?: unknown }) => (input === undefined ? undefined : error),
  };
}

/** Plainer words than zod's own for the commonest faults. */
export const plainErrors: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'unrecognized_keys') return because('input.unknownField');
  if (issue.input === undefined) return because('input.required');
  if (issue.code === 'invalid_value') return because('input.notOneOf', { values: issue.values.map(String) });
  return undefined;
};

export function messageOf(issue: z.core.$ZodIssue): Message {
  if (issue.message.startsWith('{"code":')) return JSON.parse(issue.message) as Message;
  // Programs know these faults by zod's own English.
  const english = issue.message;
  if (issue.code === 'invalid_type') return say('input.wrongType', { expected: issue.expected, english });
  if (issue.code === 'too_big') {
    const { origin: kind, maximum, inclusive } = issue;
    const limit = { kind, limit: Number(maximum), english };
    return inclusive === false ? say('input.notUnder', limit) : say('input.tooBig', limit);
  }
  if (issue.code === 'too_small') {
    const { origin: kind, minimum, inclusive } = issue;
    const limit = { kind, limit: Number(minimum), english };
    return inclusive === false ? say('input.notOver', limit) : say('input.tooSmall', limit);
  }
  return say('input.invalid', { english });
}

/** Each fault with the path of the very field, also where zod reports unknown fields on their parent. */
export function faultsOf(error: z.ZodError): { path: PropertyKey[]; detail: Message }[] {
  return error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({ path: [...issue.path, key.slice(0, 60)], detail: messageOf(issue) }))
      : [{ path: issue.path, detail: messageOf(issue) }],
  );
}
