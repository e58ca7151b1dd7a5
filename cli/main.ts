import { CommandError, Refusal } from '../domain/values/errors.ts';
import { diskFaultOf } from '../functions/platform/disk.ts';
import manifest from '../package.json' with { type: 'json' };
import { UsageError } from './arguments.ts';

const HELP = `Jaotus: contracts, metering, outages and invoicing for small network operators.

  jaotus demo [--out DIR] [--serve] [--port N]
      Takes a meter file and an outage to an invoice, through the real service, and bills on each pack.
      Leaves the PDFs and the mail in DIR (default: jaotus-demo).
      With --serve it adds an operator with a year of history, and prints a link to the web app.

  jaotus quote FILE --pack P --fuse A [--package K] [--month YYYY-MM] [--json]
      Prices your own meter file for the days that it covers. Without a package it compares them all.
      P is a shipped pack or a folder. --export-kw KW is the export that your contract allows.
      --utc-offset +02:00 is for a file whose times ignore the clock changes.

  jaotus import FILE --url URL --tenant T [--dry-run] [--as moving-in|meter-data|spot-prices]
      Sends a moving-in spreadsheet, a meter file or exchange prices to a running service, with the
      token in JAOTUS_TOKEN. --dry-run lists a moving-in file's errors and changes nothing.
      A meter file may take --metering-point EIC, --utc-offset +02:00 and --again.

  jaotus pack check DIR [--today DAY] | bundle DIR | schema
      Checks a pack and runs its examples, prints it as an upload, or prints the JSON Schema.

  jaotus serve [--data DIR] [--port N]
      Runs the whole service on 127.0.0.1 (default: jaotus-data, port 8080).
      JAOTUS_PLATFORM_TOKEN sets the platform's token; otherwise one is made and shown once.

  jaotus backup FILE --tenant T TARGET [--wait SECONDS]
      Writes one tenant's items, waiting events and files to FILE. Suspend the tenant first for a move.

  jaotus restore FILE TARGET | FILE --check
      Verifies the archive, and brings its tenant back, suspended. --check only verifies.

  jaotus migrate TARGET [--tenant T] [--check]
      Runs the migrations that tenants still need, and shows their progress. --check only lists them.

  jaotus dead-letters list | redrive TARGET [--queue Q] [--tenant T] [--id ID] [--all] [--json]
      Lists the messages that workers gave up on, or sends them to their workers again.

      TARGET is --data DIR for a folder, served or not, or --aws [--stage NAME] for a deployed stack.

  jaotus --version`;

/** Loaded on demand, so that a quote does not wait for the service's libraries. */
const COMMANDS: Record<string, () => Promise<{ run(args: string[]): Promise<void> }>> = {
  backup: () => import('./backup.ts'),
  'dead-letters': () => import('./dead-letters.ts'),
  demo: () => import('./demo/demo.ts'),
  import: () => import('./import.ts'),
  migrate: () => import('./migrate.ts'),
  pack: () => import('./pack.ts'),
  quote: () => import('./quote.ts'),
  restore: () => import('./restore.ts'),
  serve: () => import('./serve.ts'),
};

export async function main(args: string[]): Promise<void> {
  const [name = 'help', ...rest] = args;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader of a pipe may leave early, as `head` does.
    if (error.code === 'EPIPE') process.exit();
    console.error(`jaotus: the output could not be written: ${error.message}`);
    process.exit(1);
  });
  try {
    if (name === 'help' || args.includes('--help') || args.includes('-h')) console.log(HELP);
    else if (name === '--version') console.log(manifest.version);
    else if (Object.hasOwn(COMMANDS, name)) await (await COMMANDS[name]!()).run(rest);
    else throw new UsageError(`there is no command ${name}`);
  } catch (error) {
    const isFileError = error instanceof Error && ('syscall' in error || diskFaultOf(error) !== undefined);
    if (!(error instanceof CommandError || error instanceof Refusal || isFileError)) throw error;
    console.error(`jaotus: ${error.message}${error instanceof UsageError ? '\nSee: jaotus --help' : ''}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
