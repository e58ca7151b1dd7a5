import * as z from 'zod';
import { withAgreements } from '../../../domain/facts/contracts/joint-agreements.ts';
import type { Supply } from '../../../domain/facts/contracts/supply.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict, InvalidInput, invalidField } from '../../../domain/values/errors.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because, faultsOf } from '../../../domain/values/messages/schema-faults.ts';
import { earlier } from '../../../domain/values/time/days.ts';
import { covers, endsAfterStart } from '../../../domain/values/time/periods.ts';
import { sellerAgreementChanged } from '../../../events/contracts.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { update } from '../../platform/table/collection.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { sellers } from '../items.ts';
import { findPoint } from '../reads.ts';
import type { Change } from '../selling/supply-change.ts';
import { supplyChange } from '../selling/supply-change.ts';
import type { Report } from './items.ts';
import { reports } from './items.ts';

type Effect = Change & Pick<Report, 'supplyId' | 'applied'>;

const sound = z
  .object({ sellerEic: eic, meteringPointEic: eic.optional(), firstDay: day, lastDay: day.optional() })
  .refine(endsAfterStart, { path: ['lastDay'], error: because('input.beforeFirstDay') });

/** What a report changes. It is refused where a person must first add or correct something. */
export function effectOf(scope: Scope, report: Report): Promise<Effect> {
  const { error } = sound.safeParse(report);
  if (error && !report.removed)
    throw new InvalidInput(...faultsOf(error).map(({ path, detail }) => ({ field: path.join('.'), detail })));
  return (report.kind === 'supply' ? supplyEffect : agreementEffect)(scope, report);
}

async function supplyEffect(scope: Scope, report: Report): Promise<Effect> {
  const { sellerEic, firstDay, lastDay, generalService } = report;
  const meteringPointEic = report.meteringPointEic!;
  // The operator's own general service is what is left where no seller supplies, and is not recorded.
  const isOwnService = generalService && termsOn(scope.pack, firstDay).generalService;
  const supplyId = report.supplyId ?? (isOwnService ? undefined : await twinOf(scope, report)) ?? report.id;
  if (report.removed || isOwnService) return supplyChange(scope, supplyId, undefined);
  const reportedAs = generalService ? 'general-service' : 'supply';
  const supply: Supply = { id: supplyId, meteringPointEic, sellerEic, firstDay, lastDay, reportedAs };
  const change = await supplyChange(scope, supplyId, supply, (rest) => {
    const rival = suppliesAt(rest).find((other) => other.firstDay === firstDay);
    if (rival)
      throw new Conflict(say('supply.rivalStartsSameDay', { id: rival.id, sellerEic: rival.sellerEic }));
  });
  return { ...change, supplyId };
}

/** The same supply, where staff or the seller recorded it before the hub told of it. */
async function twinOf(scope: Scope, report: Report): Promise<string | undefined> {
  const point = eic.safeParse(report.meteringPointEic).success
    ? await findPoint(scope, report.meteringPointEic!)
    : undefined;
  const next = point && suppliesAt(point).find(({ firstDay }) => firstDay >= report.firstDay);
  if (!next || next.reportedAs || next.sellerEic !== report.sellerEic) return undefined;
  const isTwin = report.removed ? next.firstDay === report.firstDay : covers(report, next.firstDay);
  return isTwin ? next.id : undefined;
}

async function agreementEffect({ table }: Scope, report: Report): Promise<Effect> {
  const { id, sellerEic, firstDay, lastDay, removed } = report;
  const applied = removed ? undefined : { firstDay, lastDay };
  const days = [report.applied, applied].flatMap((side) => side?.firstDay ?? []);
  if (days.length === 0) return { writes: [], events: [] };
  const seller = await table.get(sellers.key(sellerEic));
  if (!seller) throw invalidField('sellerEic', say('seller.unknown', { eic: sellerEic }));
  const others = (await table.all(reports, startingWith(report.kind))).filter(
    (other) => other.sellerEic === sellerEic && other.id !== id,
  );
  const fromDay = earlier(days[0]!, days[1]);
  const agreements = [...others, { applied }].flatMap((one) => one.applied ?? []);
  const history = withAgreements(seller.data.history, fromDay, agreements);
  return {
    // Written even if it is the same, so that two of a seller's agreements cannot be applied past each other.
    writes: [update(seller, { ...seller.data, history })],
    events: isSame(history, seller.data.history)
      ? []
      : [sellerAgreementChanged.of({ eic: sellerEic, fromDay })],
    applied,
  };
}
