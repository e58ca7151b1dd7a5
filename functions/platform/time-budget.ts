import type { Scope } from './scope.ts';

type Budget = Pick<Scope, 'hasTime'>;

/** The rest is left to a later call. A job's step that throws it has not failed, and stays due. */
export class OutOfTime extends Error {}

/** Before a piece of work that must not be begun in the call's last seconds. */
export function requireTime(scope: Budget): void {
  if (!scope.hasTime()) throw new OutOfTime();
}

/** Undefined if the time ran out. */
export function unlessOutOfTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  });
}

/** Takes items until the time is up, and asks for none after that. */
export async function* whileTime<Item>(scope: Budget, items: Iterable<Item> | AsyncIterable<Item>) {
  if (scope.hasTime()) yield* atLeastOneInTime(scope, items);
}

/** The same for work that has to get somewhere: the first is taken however late it is. */
export async function* atLeastOneInTime<Item>(scope: Budget, items: Iterable<Item> | AsyncIterable<Item>) {
  for await (const item of items) {
    yield item;
    if (!scope.hasTime()) return;
  }
}

/** Takes steps while each answers that there is more. False if the time ran out first. */
export async function finishInTime(scope: Budget, step: () => Promise<boolean>): Promise<boolean> {
  while (scope.hasTime()) if (!(await step())) return true;
  return false;
}

/** For work that has to stop earlier than most, as what follows it cannot be paused. */
export const withReserve = <Given extends Scope>(scope: Given, reserveMs: number): Given => ({
  ...scope,
  hasTime: () => scope.timeLeftMs() > reserveMs,
});
