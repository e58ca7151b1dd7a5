import type { JobScope } from './job.ts';

/** Keeps what is costly to load between the steps of one pass, until a step asks for something of another name. */
export function keptForPass<Value>() {
  const kept = new WeakMap<JobScope, { name: string; value: Value }>();
  return async (scope: JobScope, name: string, load: () => Promise<Value>): Promise<Value> => {
    if (kept.get(scope)?.name !== name) kept.set(scope, { name, value: await load() });
    return kept.get(scope)!.value;
  };
}
