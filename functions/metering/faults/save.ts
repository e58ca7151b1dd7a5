import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { daysRead } from '../../../domain/facts/meter-faults/comparison.ts';
import type { FaultFields } from '../../../domain/facts/meter-faults/fault.ts';
import { faultDays, likeDaysOf } from '../../../domain/facts/meter-faults/fault.ts';
import { replacementFor } from '../../../domain/facts/meter-faults/replacement.ts';
import { monthsMetered } from '../../../domain/facts/usage/complete.ts';
import type { Layer } from '../../../domain/facts/usage/layers.ts';
import type { MonthUsage } from '../../../domain/facts/usage/month-usage.ts';
import { emptyUsage } from '../../../domain/facts/usage/month-usage.ts';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { Conflict, TooLarge, describeFault } from '../../../domain/values/errors.ts';
import { labelOf } from '../../../domain/values/messages/labels.ts';
import { joined, say } from '../../../domain/values/messages/message.ts';
import { kiloText } from '../../../domain/values/money.ts';
import { addDays, addMonths, monthOf } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { monthsOf, overlaps } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { requestHash, sha256 } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, replace } from '../../platform/table/collection.ts';
import { commitImport, encodePoint } from '../imports/import-file.ts';
import { layers } from '../items.ts';
import { readingsAt } from '../readings/find.ts';
import { monthsAt } from '../reads.ts';
import type { Fault } from './items.ts';
import { faults } from './items.ts';

const MAX_FAULTS = 200;

const importIdOf = (eic: string, faultId: string, step: Fault['status']) =>
  sha256(JSON.stringify(['meter-fault', eic, faultId, step])).slice(0, 24);

/** As an import, so that billing, sellers and the Datahub learn of it as they do of any new values. */
function commitAsImport(
  scope: Scope,
  { eic, history }: PointRecord,
  fault: Fault,
  { months, ...marks }: { months: MonthUsage[] } & Pick<Layer, 'replaces' | 'withdraws'>,
  alongside: Write,
) {
  const importId = importIdOf(eic, fault.id, fault.status);
  const encoded = encodePoint({ eic, commodity: commodityOf({ history }), months: () => months });
  const writes = encoded.months.map(({ month, bytes }) =>
    put(layers.of(eic).key(month, importId), { month, importId, ...marks }, bytes),
  );
  const record = {
    id: importId,
    importedAt: instantText(scope.now),
    rows: 0,
    warnings: [],
    points: [encoded.point],
  };
  return commitImport(scope, { ...record, meterFaultId: fault.id }, {}, [...writes, alongside]);
}

export async function applyFault(
  scope: Scope,
  point: PointRecord,
  id: string,
  fields: FaultFields,
  dryRun?: boolean,
): Promise<Fault> {
  const { pack, today, table } = scope;
  const rule = requiredRule(termsOn(pack, today), 'meterFaults');
  const [stored, readings] = await Promise.all([
    table.get(faults.key(point.eic)),
    readingsAt(scope, point.eic),
  ]);
  const known = stored?.data ?? [];
  const requestSha256 = requestHash(fields);
  const earlier = known.find((one) => one.id === id);
  if (earlier?.requestSha256 === requestSha256) return earlier;
  if (earlier) throw new Conflict(say('meterFault.recordedOtherwise', { id }));
  if (known.length >= MAX_FAULTS) throw new TooLarge(say('meterFault.tooMany', { most: MAX_FAULTS }));

  const facts = { point, contracts: point.contracts, readings };
  const period = faultDays(fields, facts, today, pack);
  const rival = known.find((one) => one.status === 'applied' && overlaps(one, period));
  if (rival) {
    const detail = say('meterFault.overlaps', {
      id: rival.id,
      firstDay: rival.firstDay,
      lastDay: rival.lastDay,
    });
    const label = joined([labelOf('firstDay'), labelOf('lastDay')], ', ');
    const fault = { field: 'firstDay', label, detail };
    throw new Conflict(describeFault(fault), [{ field: 'firstDay', detail }]);
  }
  const { firstDay, lastDay } = daysRead(period, likeDaysOf(fields));
  const needed = [firstDay, lastDay].flatMap((day) => monthsMetered(facts, monthOf(day))).toSorted();
  const read = await monthsAt(scope, point.eic, needed[0]!, addMonths(needed.at(-1)!, 1));
  const usage = new Map(read.map((one) => [one.month, one]));
  const { months, metered, calculated, comparedWith } = replacementFor(
    fields,
    period,
    { ...facts, usage },
    rule,
    pack,
  );

  const unit = commodityOf(point) === 'gas' ? 'm³' : 'kWh';
  const sums = { unit, metered: kiloText(metered), calculated: kiloText(calculated) } as const;
  const fault: Fault = {
    id,
    ...fields,
    ...period,
    comparedWith,
    ...sums,
    recordedOn: today,
    status: 'applied',
    requestSha256,
  };
  if (dryRun) return fault;
  const listed = replace(faults.key(point.eic), stored, [...known, fault]);
  await commitAsImport(scope, point, fault, { months, replaces: true }, listed);
  return fault;
}

export async function withdrawFault(scope: Scope, point: PointRecord, id: string): Promise<void> {
  const stored = await scope.table.get(faults.key(point.eic));
  const applied = found(
    stored?.data.find((one) => one.id === id),
    say('meterFault.unknown', { id, eic: point.eic }),
  );
  if (applied.status === 'withdrawn') return;
  const fault = { ...applied, status: 'withdrawn' } as const;
  // The last gas day ends on the morning after.
  const months = monthsOf({ ...fault, lastDay: addDays(fault.lastDay, fault.unit === 'm³' ? 1 : 0) }).map(
    emptyUsage,
  );
  const listed = replace(
    faults.key(point.eic),
    stored,
    stored!.data.map((one) => (one === applied ? fault : one)),
  );
  const withdraws = importIdOf(point.eic, id, 'applied');
  await commitAsImport(scope, point, fault, { months, withdraws }, listed);
}
