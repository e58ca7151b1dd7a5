import type { Contract, PackageChange } from '../../domain/contracts/contract.ts';
import { connectionOn } from '../../domain/contracts/metering-point.ts';
import type { MeteringPoint } from '../../domain/contracts/metering-point.ts';
import { offerOn } from '../../domain/rating/packages.ts';
import { termsOn } from '../../domain/rating/rates.ts';
import { citeTerms } from '../../domain/rating/sources.ts';
import type { Day } from '../../domain/time/days.ts';
import { addDays, later } from '../../domain/time/days.ts';
import { dayText, inEachLanguage, placeValues } from '../../domain/wording/format.ts';
import type { NewEvent } from '../../events/event.ts';
import type { NoticeValues } from '../../events/notices.ts';
import { noticeDue } from '../../events/notices.ts';
import { sha256 } from '../platform/hash.ts';
import type { Scope } from '../platform/scope.ts';
import type { PointRecord } from './items.ts';

/** The same news of a contract is sent once a day. */
export function contractNotice(
  { today }: Scope,
  { contract, point }: { contract: Contract; point: MeteringPoint },
  kind: string,
  values: NoticeValues,
): NewEvent {
  const id = `${kind}-${sha256(JSON.stringify([contract.id, today, values])).slice(0, 16)}`;
  return noticeDue.of({
    id,
    kind,
    customerId: contract.customerId,
    values: { ...placeValues(point), ...values },
  });
}

export function packageNotice(
  scope: Scope,
  about: { contract: Contract; point: MeteringPoint },
  change: PackageChange,
) {
  const { fee, firstDay, forced } = change;
  return contractNotice(scope, about, forced ? 'package-forced' : 'package-changed', {
    package: offerOn(scope.pack, change, firstDay).prices.name,
    firstDay: dayText(firstDay),
    fee: fee ? inEachLanguage(({ euros }) => euros(fee.eur)) : { et: 'tasuta', en: 'free' },
  });
}

/** For those who have been sending readings, and still have their contract. */
export function remoteReadingNotices(
  scope: Scope,
  before: PointRecord,
  point: PointRecord,
  firstDay: Day,
): NewEvent[] {
  const rule = termsOn(scope.pack, firstDay).remoteReading;
  const wasRegister = [addDays(firstDay, -1), firstDay].every(
    (day) => connectionOn(before, day).metering === 'register',
  );
  if (!rule || !wasRegister || connectionOn(point, firstDay).metering !== 'interval') return [];
  const from = later(firstDay, scope.today);
  const values = { firstDay: dayText(firstDay), clause: citeTerms(rule.clause) };
  return point.contracts
    .filter((contract) => contract.firstDay < firstDay && (contract.lastDay ?? from) >= from)
    .map((contract) => contractNotice(scope, { contract, point }, 'remote-reading', values));
}
