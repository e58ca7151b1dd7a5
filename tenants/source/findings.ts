import type * as z from 'zod';
import { messageOf, plainErrors } from '../../domain/values/messages/schema-faults.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type { Finding, Path } from './places.ts';

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  string: 'text; put it in quotes',
  object: 'a map',
  record: 'a map',
  array: 'a list',
  tuple: 'a list',
  int: 'a whole number',
  number: 'a number, without quotes',
  boolean: 'true or false',
};

/** In the words of YAML, not of JavaScript. */
const yamlErrors: z.core.$ZodErrorMap = (issue) => {
  const kind = issue.code === 'invalid_type' && KINDS[issue.expected];
  return plainErrors(issue) ?? (kind ? `must be ${kind}` : undefined);
};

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
        detail: worded(messageOf(issue)),
      }));
    }
    if (issue.code === 'invalid_key') return findingsOf(issue.issues, path);
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const [meant] = issue.errors.toSorted((one, other) => distanceOf(one) - distanceOf(other));
      return findingsOf(meant!, path);
    }
    return [{ path, detail: worded(messageOf(issue)) }];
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
