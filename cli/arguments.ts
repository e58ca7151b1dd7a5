import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { ParseArgsOptionsConfig } from 'node:util';
import { parseArgs } from 'node:util';
import * as z from 'zod';
import { CommandError } from '../domain/values/errors.ts';
import { faultsOf, plainErrors } from '../domain/values/messages/schema-faults.ts';
import { worded } from '../domain/values/messages/words.ts';

export class UsageError extends CommandError {}

export const flag = z.boolean().default(false);

export const wholeNumber = (min: number, max: number) =>
  z
    .string()
    .refine(
      (text) => /^\d+$/.test(text) && +text >= min && +text <= max,
      `must be a whole number from ${min} to ${max}`,
    )
    .transform(Number);

export const port = wholeNumber(0, 65_535);

/** Reads `--name value` options by a schema, and exactly the positional arguments that are named. */
export function readArguments<Shape extends z.ZodRawShape>(
  args: string[],
  shape: Shape,
  names: string[] = [],
) {
  const options: ParseArgsOptionsConfig = Object.fromEntries(
    Object.entries(shape).map(([name, schema]) => [name, { type: schema === flag ? 'boolean' : 'string' }]),
  );
  const { values, positionals } = parsed(args, options);
  if (positionals.length < names.length) throw new UsageError(`${names[positionals.length]} is required`);
  if (positionals.length > names.length)
    throw new UsageError(`unexpected argument ${positionals[names.length]}`);
  const result = z.object(shape).safeParse(values, { error: plainErrors });
  if (result.success) return { options: result.data, positionals };
  const faults = faultsOf(result.error).map(({ path, detail }) => `--${path.join('.')} ${worded(detail)}`);
  throw new UsageError(faults.join('; '));
}

function parsed(args: string[], options: ParseArgsOptionsConfig) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split('. ')[0]);
  }
}

/** `npm run` moves to the checkout's root; a path is meant from where the user stood. */
export function userPath(path: string): string {
  const isOwnScript = process.env.npm_package_name === 'jaotus';
  return resolve((isOwnScript && process.env.INIT_CWD) || '.', path);
}

export async function userFile(name: string) {
  const path = userPath(name);
  const found = await stat(path).catch(() => undefined);
  if (!found || found.isDirectory()) throw new CommandError(`there is no file ${name}`);
  return { path, sizeBytes: found.size };
}
