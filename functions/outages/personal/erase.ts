import { customerErased } from '../../../events/personal-data.ts';
import { tenuresOf } from '../../contracts/queries.ts';
import { rewrite } from '../../platform/erasing.ts';
import { on } from '../../platform/worker.ts';
import { summaryWrites } from '../board/summaries.ts';
import type { OutageRecord } from '../items.ts';
import { formerOutages, outages, pointOutages, voltageBreaches } from '../items.ts';
import { consentsOf, qualityDuring, requestsOf } from './record.ts';

const withoutNote = <Noted extends { note?: string }>(noted: Noted): Noted => ({ ...noted, note: undefined });
const withoutOutageNote = (record: OutageRecord) => ({ ...record, outage: withoutNote(record.outage) });

/** Only staff's notes and the customer's own words go. The times and sums are the network's own record, and the regulator's figures stand on them. */
export const eraseNotes = on(customerErased, async (scope, { customerId }) => {
  const tenures = await tenuresOf(scope, customerId);
  await rewrite(scope, await requestsOf(scope, customerId, tenures), withoutNote);
  for (const tenure of tenures) {
    await rewrite(scope, await consentsOf(scope, customerId, tenure), (asked) => ({
      ...asked,
      answer: asked.answer && { ...asked.answer, reason: undefined },
    }));
    const { privateIds, breaches } = await qualityDuring(scope, tenure);
    for (const id of privateIds) {
      await rewrite(scope, (await scope.table.page(formerOutages.of(id))).items, withoutOutageNote);
      await rewrite(scope, [{ key: outages.key(id) }], withoutOutageNote, (_, after) =>
        summaryWrites(scope, after),
      );
    }
    const ids = breaches.map(({ id }) => id);
    await rewrite(
      scope,
      ids.map((id) => ({ key: voltageBreaches.key(id) })),
      withoutNote,
    );
    await rewrite(scope, [{ key: pointOutages.key(tenure.point.eic) }], (point) => ({
      ...point,
      voltage: point.voltage?.map((breach) => (ids.includes(breach.id) ? withoutNote(breach) : breach)),
    }));
  }
});
