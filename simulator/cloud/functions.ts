import type { Context } from 'aws-lambda';
import { memoized } from '../../domain/values/cache.ts';
import type { Handler } from '../../functions/platform/lambda.ts';
import { logOf } from '../../functions/platform/log.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import { WriteConflict } from '../../functions/platform/table/retry.ts';
import type { FunctionSpec } from '../../infra/topology.ts';
import { Random } from '../random.ts';
import type { Invocation } from './timeline.ts';
import { running } from './timeline.ts';
import type { World } from './world.ts';

/** Under the reserve at which long work stops. */
const SHORT_MS = 15_000;

/** Answers with undefined if the handler threw or was ended. */
export type Invoke = <Result>(
  spec: FunctionSpec,
  event: unknown,
  options?: { tenants?: string[]; isSpared?: boolean },
) => Promise<Result | undefined>;

/** Lambda. An error is an incident unless it is an injected one, or a lost race that will be run again. */
export function lambdaOf(world: World, settings: Settings): Invoke {
  const handlerOf = memoized(
    ({ lambda }: FunctionSpec) => lambda.createHandler(settings) as Handler<unknown, never>,
  );
  function noteError(error: unknown): void {
    const module = running.getStore()?.module;
    world.trace?.(`${module} fails: ${error instanceof Error ? error.stack : String(error)}`);
    if (error instanceof WriteConflict || String(error).includes('Simulated:')) return;
    world.incidents.add(`${module} failed by itself: ${String(error)}`);
  }
  logOf(settings).error = (_, ...[details]) => noteError((details as { error?: unknown } | undefined)?.error);

  return (spec, event, { tenants, isSpared = false } = {}) =>
    new Promise((resolve) => {
      const end = (result?: never) => {
        invocation.isOver = true;
        resolve(result);
      };
      const invocation: Invocation = {
        module: spec.module,
        tenants,
        random: new Random(world.random.between(0, 2 ** 31), world.timeline.steps),
        isSpared,
        throttled: 0,
        isShortOfTime: false,
        waiting: 0,
        isOver: false,
        end,
      };
      const getRemainingTimeInMillis = () =>
        invocation.isShortOfTime ? SHORT_MS : spec.timeoutSeconds * 1000;
      const start = () =>
        handlerOf(spec)(event, { getRemainingTimeInMillis } as Context).then(end, (error: unknown) => {
          noteError(error);
          end();
        });
      world.timeline.after(world.random.between(1, 20), () => void start(), invocation);
    });
}
