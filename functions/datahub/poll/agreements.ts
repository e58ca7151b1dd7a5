import * as z from 'zod';
import { hubAgreement } from '../../../domain/formats/datahub/agreement.ts';
import type { Report } from '../../../domain/formats/datahub/distribution.ts';
import { reportOf, reportsIn } from '../../../domain/formats/datahub/distribution.ts';
import type { Commodity } from '../../../domain/values/fields.ts';
import { sellerAgreementReported, supplyReported } from '../../../events/hub.ts';
import { batchesOf } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import { put } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { unreadableAlert } from '../alerts.ts';
import { pageOf, readAs } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import { PAGE_SIZE, readOn, timesOf } from './windows.ts';

const MAX_SELLER_PAGES = 10;

const paging = (page: number) => ({ page: String(page), size: String(PAGE_SIZE) });

async function tell(run: Run, reports: Report[]): Promise<void> {
  const events = reports.map(({ meteringPointEic, ...report }) =>
    meteringPointEic
      ? supplyReported.of({ ...report, meteringPointEic })
      : sellerAgreementReported.of(report),
  );
  for (const batch of batchesOf(events, MAX_TRANSACTION_ITEMS)) await run.commit([], batch);
}

/** Changes to supply, general-service and joint-invoice agreements. One that cannot be read holds up no other. */
export function pollAgreements(run: Run, commodity: Commodity): Promise<void> {
  return readOn(run, `agreements-${commodity}`, async (window, page) => {
    const query = { ...timesOf(window), ...paging(page) };
    const answer = await run.hub.call('GET', '/v2/data-distributions/agreement', { commodity, query });
    const { content, page: pages } = readAs(pageOf(z.unknown()), answer);
    const reports = content.map((entry) => reportsIn(entry, run.feed.eic));
    await tell(
      run,
      reports.flatMap((found) => found ?? []),
    );
    if (reports.includes(undefined)) await run.commit([], [unreadableAlert(run.scope.today)]);
    return pages?.totalPages ?? 1;
  });
}

/** The hub does not distribute to an operator what it entered itself. These are few, so they are read whole. */
export async function readJointAgreements(run: Run, commodity: Commodity): Promise<void> {
  // A time in microseconds, as the hub's own reports have, but one that rises while a sandbox's clock stands still.
  const change = { sequence: Math.max(run.scope.now * 1000, (run.progress.jointSequence ?? 0) + 1) };
  const current: Report[] = [];
  for (let page = 0, pages = 1; page < Math.min(pages, MAX_SELLER_PAGES); page++) {
    const query = { agreementType: 'JOINT_INVOICE', ...paging(page) };
    const answer = readAs(
      pageOf(hubAgreement),
      await run.hub.call('GET', '/v2/agreements', { commodity, query }),
    );
    const joint = answer.content.filter(({ agreementType }) => agreementType === query.agreementType);
    current.push(...joint.flatMap((agreement) => reportOf(agreement, run.feed.eic, change) ?? []));
    pages = answer.page?.totalPages ?? 1;
  }
  const key = run.items.jointAgreements.key(commodity);
  const before = (await run.scope.table.find(key)) ?? [];
  const news = [
    ...before
      .filter(({ id }) => !current.some((one) => one.id === id))
      .map((gone) => ({ ...gone, ...change, removed: true })),
    ...current.filter((report) => !before.some((known) => isSame({ ...known, ...change }, report))),
  ];
  if (news.length === 0) return;
  await run.advance({ jointSequence: change.sequence });
  await tell(run, news);
  await run.commit([put(key, current)]);
}
