import { tenantId } from '../functions/tenancy/reads.ts';
import { readArguments, userPath, wholeNumber } from './arguments.ts';
import { describe } from './backup/contents.ts';
import { backUp } from './backup/take.ts';
import { TARGET_OPTIONS, targetOf } from './target/choice.ts';

const OPTIONS = { ...TARGET_OPTIONS, tenant: tenantId, wait: wholeNumber(0, 86_400).default(300) };

export async function run(args: string[]): Promise<void> {
  const { options, positionals } = readArguments(args, OPTIONS, ['FILE']);
  const path = userPath(positionals[0]!);
  const contents = await targetOf(options)((target) =>
    backUp(target, options.tenant, path, options.wait * 1000),
  );
  console.log(`Wrote ${describe(contents)}, to ${path}`);
  if (!contents.tenant.suspension)
    console.log(
      'The tenant is not suspended, and goes on changing. For a move, suspend it and back it up again.',
    );
}
