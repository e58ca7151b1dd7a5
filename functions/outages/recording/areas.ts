import * as z from 'zod';
import { area, withPoints, withSpellingsJoined } from '../../../domain/facts/outages/areas.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { areaDirectory, pointPage } from '../../contracts/queries.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { daily, done, job, more } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, replace } from '../../platform/table/collection.ts';

const POINTS_A_STEP = 1000;

const survey = z.object({
  day: z.string(),
  /** The last whole count. A network that takes one step has none, as it is counted for each request. */
  areas: z.array(area).optional(),
  underWay: z.object({ after: z.string(), areas: z.array(area) }).optional(),
});

const surveyKey = collection('outages', 'area-survey', survey).key('survey');

async function countOn(scope: Scope, from?: z.infer<typeof survey>['underWay']) {
  const { items, next } = await pointPage(scope, { after: from?.after, limit: POINTS_A_STEP });
  const points = items.map(({ data }) => data);
  return { areas: withPoints(from?.areas ?? [], points, scope.today), next };
}

/** Once a day. An index written with each point would make all of a feeder's points contend for one item. */
export const areaSurveyJob = job({
  context: 'outages',
  name: 'area-survey',
  title: translatedOf(say('job.areaSurvey')),
  priority: 'background',
  schedule: daily,
  step,
});

async function step(scope: Scope) {
  const stored = await scope.table.get(surveyKey);
  const { day = '', areas: former, underWay } = stored?.data ?? {};
  if (day >= scope.today && !underWay) return done();
  const { areas, next } = await countOn(scope, underWay);
  const found = next ? { areas: former, underWay: { after: next, areas } } : { areas: underWay && areas };
  const writes = [replace(surveyKey, stored, { day: scope.today, ...found })];
  return next ? more(undefined, { writes }) : done({ writes });
}

const byName = new Intl.Collator('et', { numeric: true });

export const areasRoute = route({
  method: 'GET',
  path: '/areas',
  summary: 'List the feeders and substations that an outage can name',
  callers: STAFF,
  response: z.object({
    areas: z.array(area),
    isExact: z.boolean().describe('Not for over 1,000 points, which are counted once a day'),
  }),
  async handle(scope) {
    const surveyed = (await scope.table.find(surveyKey))?.areas;
    const { areas, next } = surveyed ? { areas: surveyed, next: undefined } : await countOn(scope);
    return {
      areas: withSpellingsJoined(areas, await areaDirectory(scope)).toSorted((one, other) =>
        byName.compare(one.name, other.name),
      ),
      isExact: !surveyed && !next,
    };
  },
});
