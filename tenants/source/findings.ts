import type * as z from 'zod';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import { because, messageOf, plainErrors } from '../../domain/values/messages/schema-faults.ts';
import type { Finding, Path } from './places.ts';

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  string: 'string',
  object: 'map',
  record: 'map',
  array: 'list',
  tuple: 'list',
  int: 'int',
  number: 'number',
  boolean: 'boolean',
};

/** In the words of YAML, not of JavaScript. */
const yamlErrors: z.core.$ZodErrorMap = (issue) => {
  const expected = issue.code === 'invalid_type' && KINDS[issue.expected];
  return plainErrors(issue) ?? (expected ? because('packFile.wrongType', { expected }) : undefined);
};

/** A form takes these as people write them, and a file in one way only. */
const AS_IN_A_FILE: Record<string, Message> = {
  'input.notADay': say('packFile.notADay'),
  'input.notADecimal': say('packFile.notADecimal'),
  'input.notAMonth': say('packFile.notAMonth'),
};

function detailOf(issue: Issue): Message {
  const message = messageOf(issue);
  return AS_IN_A_FILE[message.code] ?? message;
}

export function validate<Data>(schema: z.ZodType<Data>, value: unknown, at: Path = []) {
  const { data, error } = schema.safeParse(value, { error: yamlErrors });
  return { data, findings: findingsOf(error?.issues ?? [], at) };
}

function findingsOf(issues: Issue[], at: Path): Finding[] {
  return issues.flatMap((issue): Finding[] => {
    const path = [...at, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({
        path: [...path, key.slice(0, 60)],
        detail: detailOf(issue),
      }));
    }
    if (issue.code === 'invalid_key') return findingsOf(issue.issues, path);
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const [meant] = issue.errors.toSorted((one, other) => distanceOf(one) - distanceOf(other));
      return findingsOf(meant!, path);
    }
    return [{ path, detail: detailOf(issue) }];
  });
}

/** Of a union's forms, the writer most likely meant the one of the right type that knows all of the fields. */
function distanceOf(issues: Issue[]): number {
  const weightOf = (issue: Issue) => {
    if (issue.path.length > 0) return 1;
    return issue.code === 'unrecognized_keys' ? 100 * issue.keys.length : 10_000;
  };
  return issues.reduce((total, issue) => total + weightOf(issue), 0);
}
