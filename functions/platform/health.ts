import * as z from 'zod';
import type { Reader } from '../../domain/values/messages/words.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type { HealthProblem } from './disk.ts';
import { healthProblem } from './disk.ts';
import type { HttpAnswer } from './http/problem.ts';

export const health = z.object({
  status: z.string().describe('`ok`, or by the worst of the problems `warning`, `damaged` or `failing`'),
  problems: z
    .array(healthProblem)
    .optional()
    .describe("Those of one machine's disk. Absent if there is none."),
});

/** The worst first. */
const STATUSES = [
  ['disk-full', 'failing'],
  ['write-failed', 'failing'],
  ['folder-unwritable', 'failing'],
  ['data-lost', 'damaged'],
  ['disk-low', 'warning'],
] as const;

export function healthAnswer(found: HealthProblem[], reader: Reader): HttpAnswer {
  const problems = found.map(({ code, detail }) => ({ code, detail: worded(detail, reader) }));
  const status = STATUSES.find(([code]) => problems.some((one) => one.code === code))?.[1];
  return {
    statusCode: status === 'failing' ? 503 : 200,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(status ? { status, problems } : { status: 'ok' }),
  };
}
