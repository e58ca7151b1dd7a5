import * as z from 'zod';
import { CommandError } from '../domain/values/errors.ts';
import { id } from '../domain/values/fields.ts';
import { tenantId } from '../functions/tenancy/reads.ts';
import { UsageError, flag, readArguments } from './arguments.ts';
import type { Listed } from './dead-letters/actions.ts';
import { listLetters, redrive } from './dead-letters/actions.ts';
import { columns, counted } from './print.ts';
import { TARGET_OPTIONS, targetOf } from './target/choice.ts';
import { QUEUES, SUCCESSORS } from './target/queues.ts';

const OPTIONS = {
  ...TARGET_OPTIONS,
  queue: z
    .enum([...QUEUES, ...SUCCESSORS.keys()], `must be one of: ${QUEUES.join(', ')}`)
    .transform((name) => SUCCESSORS.get(name) ?? name)
    .optional(),
  tenant: tenantId.optional(),
  id: id.optional(),
  all: flag,
  json: flag,
};

export async function run(args: string[]): Promise<void> {
  const { options, positionals } = readArguments(args, OPTIONS, ['list or redrive']);
  const [action] = positionals;
  if (action !== 'list' && action !== 'redrive') throw new UsageError(`there is no dead-letters ${action}`);
  const onTarget = targetOf(options);
  const print = (letters: Listed[], words: string) =>
    console.log(options.json ? JSON.stringify(letters, null, 2) : [...tableOf(letters), words].join('\n'));

  if (action === 'list') {
    const letters = await onTarget((target) => listLetters(target, options));
    print(letters, `${counted(letters.length, 'dead letter')}.`);
    return;
  }
  if (options.all === Boolean(options.queue ?? options.tenant ?? options.id))
    throw new UsageError('choose the letters by --queue, --tenant or --id, or else give --all');
  const { sent, refused } = await onTarget((target) => redrive(target, options));
  if (options.id && sent.length + refused === 0)
    throw new CommandError(`there is no dead letter ${options.id}`);
  print(sent, `${counted(sent.length, 'dead letter')} sent again.`);
  if (refused > 0) throw new CommandError(`the queues refused ${counted(refused, 'letter')}: run this again`);
}

function tableOf(letters: Listed[]): string[] {
  const rows = letters.map((one) => [one.queue, one.tenant ?? '?', one.type ?? '?', one.sentAt, one.id]);
  return rows.length > 0 ? columns([['Queue', 'Tenant', 'Event', 'First sent', 'Id'], ...rows]) : [];
}
