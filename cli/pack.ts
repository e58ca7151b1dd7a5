import type { Fault } from '../domain/values/errors.ts';
import { InvalidInput } from '../domain/values/errors.ts';
import { day } from '../domain/values/fields.ts';
import { worded } from '../domain/values/messages/words.ts';
import { dayAt } from '../domain/values/time/local-time.ts';
import { checkPack } from '../tenants/check.ts';
import { filesIn } from '../tenants/folder.ts';
import { packJsonSchema } from '../tenants/json-schema.ts';
import { UsageError, readArguments, userPath } from './arguments.ts';
import { counted } from './print.ts';

/** As compilers print them, so that an editor can jump to the line. */
const lineOf = (level: string, { field, detail }: Fault) =>
  [level, field, worded(detail)].filter(Boolean).join(': ');

function check(args: string[]): void {
  const { options, positionals } = readArguments(args, { today: day.optional() }, ['DIR']);
  const files = filesIn(userPath(positionals[0]!));
  try {
    const { pack, examples, warnings } = checkPack(files, options.today ?? dayAt(Date.now()));
    for (const warning of warnings) console.log(lineOf('warning', warning));
    const counts = [
      counted(pack.priceLists.length, 'price list'),
      `${counted(examples.length, 'example')} passed`,
    ];
    console.log(`${pack.name} is valid: ${counts.join(', ')}, ${counted(warnings.length, 'warning')}.`);
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    for (const fault of error.faults) console.error(lineOf('error', fault));
    process.exitCode = 1;
  }
}

function bundle(args: string[]): void {
  const files = filesIn(userPath(readArguments(args, {}, ['DIR']).positionals[0]!));
  console.log(JSON.stringify(Object.fromEntries(files.map(({ name, text }) => [name, text]))));
}

function schema(args: string[]): void {
  readArguments(args, {});
  console.log(JSON.stringify(packJsonSchema(), null, 2));
}

const ACTIONS = new Map(Object.entries({ check, bundle, schema }));

export function run([name = '', ...args]: string[]): Promise<void> {
  const action = ACTIONS.get(name);
  if (!action) throw new UsageError(`pack takes one of: ${[...ACTIONS.keys()].join(', ')}`);
  return Promise.resolve(action(args));
}
