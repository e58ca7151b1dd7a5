import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import { done, job, more } from './jobs/job.ts';
import type { Context } from './table/collection.ts';
import { advance } from './table/migration.ts';

/** For one worker of each context that has migrations. It finishes those that no handler has needed yet. */
export const migrating = (context: Context) =>
  job({
    context,
    name: `${context}-migrations`,
    title: translatedOf(say('job.migrations', { context })),
    priority: 'normal',
    async step({ settings, table }) {
      for (const migration of settings.migrations.filter(({ owner }) => owner === context))
        if (!(await advance(table.before(migration), migration)).isDone) return more();
      return done();
    },
  });
