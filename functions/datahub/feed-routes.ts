import type * as z from 'zod';
import type { Credentials, FeedFields } from '../../domain/formats/datahub/feed.ts';
import { credentials, feedFields, oldestDayTaken } from '../../domain/formats/datahub/feed.ts';
import { Conflict, invalidField } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import { addMonths, firstDayOf, monthOf } from '../../domain/values/time/days.ts';
import { datahubWoken } from '../../events/datahub.ts';
import { HttpRefusal } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { wake } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import { replace } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { askForToken, isLive, keepCredentials, whyOutOfReach } from './hub/access.ts';
import { CredentialsRefused, HubUnavailable } from './hub/faults.ts';
import type { Feed } from './items.ts';
import { FEED_JOB, feedKey } from './items.ts';
import { feedStatus, statusOf } from './status.ts';

const MONTHS_AT_FIRST = 11;

const feedBody = feedFields.extend({
  credentials: credentials.optional().describe('Needed to turn the feed on. They are never shown again.'),
});

function feedOf(scope: Scope, fields: FeedFields, before: Feed | undefined): Feed {
  const { today, now, settings } = scope;
  const oldest = oldestDayTaken(today);
  if (fields.firstDay && fields.firstDay !== before?.firstDay && fields.firstDay < oldest)
    throw invalidField('firstDay', say('datahub.firstDayTooOld', { oldest }));
  const firstDay =
    fields.firstDay ?? before?.firstDay ?? firstDayOf(addMonths(monthOf(today), -MONTHS_AT_FIRST));
  const ongoing = before && isLive(scope, before) && before.eic === fields.eic ? before : undefined;
  return {
    ...fields,
    firstDay,
    isOn: true,
    url: settings.datahub!.url,
    onSince: ongoing?.onSince ?? now,
    edition: (before?.edition ?? 0) + 1,
    catchUps: (before?.catchUps ?? 0) + (ongoing && firstDay >= ongoing.firstDay ? 0 : 1),
  };
}

/** Wrong credentials never replace working ones. */
async function tryAndKeep(scope: Scope, given: Credentials): Promise<void> {
  await askForToken(scope.settings.datahub!, given).catch((error: unknown) => {
    if (error instanceof CredentialsRefused) throw invalidField('credentials', error.reason);
    throw error instanceof HubUnavailable
      ? new HttpRefusal(503, say('datahub.credentialsNotTried', { reason: error.reason }))
      : error;
  });
  await keepCredentials(scope, given);
}

async function setFeed(
  scope: Scope,
  { credentials: given, ...fields }: z.infer<typeof feedBody>,
): Promise<Feed> {
  const why = whyOutOfReach(scope);
  if (why) throw new Conflict(why);
  const stored = await scope.table.get(feedKey);
  const feed = feedOf(scope, fields, stored?.data);
  if (given) await tryAndKeep(scope, given);
  else if (!stored || !isLive(scope, stored.data))
    throw invalidField('credentials', say('datahub.credentialsRequired'));
  await scope.table.commit([replace(feedKey, stored, feed), wake(FEED_JOB)], [datahubWoken.of({})]);
  return feed;
}

export const feedRoutes = [
  route({
    method: 'PUT',
    path: '/datahub',
    summary: 'Turn the Estfeed Datahub feed on, or change its settings or credentials',
    callers: ['admin'],
    body: feedBody,
    response: feedStatus,
    handle: async (scope, { body }) => statusOf(scope, await retryOnConflict(() => setFeed(scope, body))),
  }),
  route({
    method: 'GET',
    path: '/datahub',
    summary: 'Read whether the Datahub feed is on, and how it stands',
    callers: STAFF,
    response: feedStatus,
    tagged: ({ on, settings }) => [on, settings],
    handle: async (scope) => statusOf(scope, await scope.table.find(feedKey)),
  }),
  route({
    method: 'DELETE',
    path: '/datahub',
    summary: 'Turn the Datahub feed off, and forget its credentials',
    callers: ['admin'],
    async handle(scope) {
      const wasSet = await scope.table.amend(feedKey, (feed) => feed && { data: { ...feed, isOn: false } });
      if (wasSet) await keepCredentials(scope, null);
    },
  }),
];
