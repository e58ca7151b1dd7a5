import * as z from 'zod';
import { CommandError } from '../../domain/values/errors.ts';
import { UsageError, flag, userPath } from '../arguments.ts';
import { openFolder } from './folder.ts';
import { openStack } from './stack.ts';
import type { Target } from './target.ts';

export const TARGET_OPTIONS = {
  data: z.string().min(1).optional(),
  aws: flag,
  stage: z
    .string()
    .regex(/^[a-z][a-z0-9-]*$/i, 'must be letters, digits and hyphens')
    .optional(),
};
type Choice = z.infer<z.ZodObject<typeof TARGET_OPTIONS>>;

/** There is no default, so that no command reaches a deployment that was not named. */
export function targetOf({ data, aws, stage }: Choice, { mayCreate = false } = {}) {
  if ((data !== undefined) === (aws || stage !== undefined))
    throw new UsageError('give either --data DIR, or --aws with or without --stage NAME');
  const endpoint = process.env.JAOTUS_DYNAMODB_ENDPOINT;
  const open = () =>
    data === undefined
      ? openStack(stage)
      : openFolder({ dataDir: userPath(data), dynamoDb: endpoint ? { endpoint } : undefined }, mayCreate);

  return async <Result>(work: (target: Target) => Promise<Result>): Promise<Result> => {
    const target = await open();
    try {
      return await work(target);
    } catch (error) {
      if (!(error instanceof Error && '$metadata' in error)) throw error;
      throw new CommandError(`a call to ${target.label} failed: ${error.name}: ${error.message}`);
    } finally {
      await target.close();
    }
  };
}
