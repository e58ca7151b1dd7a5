import { clockTicked } from '../../events/tenancy.ts';
import { runWhile } from './table/migration.ts';
import { on } from './worker.ts';

/** For one worker of each context that has migrations. It finishes those that no handler has needed yet. */
export const migrating = on(clockTicked, async (scope) => {
  const { settings, table } = scope;
  for (const migration of settings.migrations.filter(({ owner }) => owner === table.owner))
    if (!scope.hasTime() || !(await runWhile(table.before(migration), migration, () => scope.hasTime())))
      return;
});
