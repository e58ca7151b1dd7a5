import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { outageLogAccepted } from '../../../events/outages.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import { keptForPass } from '../../platform/jobs/kept.ts';
import { removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { getLarge } from '../../platform/table/large.ts';
import { outages } from '../items.ts';
import { editionFrom } from '../recording/save.ts';
import { logOutages, pendingLogKey } from './items.ts';

const keptLog = keptForPass<ResolvedOutage[]>();

/** Records the accepted log's outages, each in one commit with the log's place. A second worker leaves when the cursor moves. */
export const outageLogJob = job<number>({
  context: 'outages',
  name: 'outage-log',
  title: translatedOf(say('job.outageLog')),
  priority: 'normal',
  triggers: [when(outageLogAccepted)],
  async step(scope) {
    const { table } = scope;
    const work = await table.get(pendingLogKey);
    if (!work) return done();
    const { large, recordedBy } = work.data;
    const changes = await keptLog(scope, large, () => getLarge(table, logOutages, large));
    const change = changes[work.data.outagesDone]!;
    const outagesDone = work.data.outagesDone + 1;
    const progress =
      outagesDone === changes.length ? removeIfUnchanged(work) : update(work, { ...work.data, outagesDone });
    const stored = await table.get(outages.key(change.outage.id));
    const { writes, events } = await editionFrom(scope, stored, change, { log: { recordedBy } });
    return more(outagesDone, { writes: [...writes, progress], events });
  },
});
