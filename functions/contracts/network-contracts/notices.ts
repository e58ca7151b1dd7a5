import type { Contract, PackageChange } from '../../../domain/facts/contracts/contract.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import type { MeteringPoint } from '../../../domain/facts/contracts/metering-point.ts';
import { offerOn } from '../../../domain/facts/contracts/packages.ts';
import { isUnended } from '../../../domain/formats/personal-data/obstacles.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { dayText, inEachLanguage, placeValues } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays, later } from '../../../domain/values/time/days.ts';
import type { NewEvent } from '../../../events/event.ts';
import type { NoticeValues } from '../../../events/notices.ts';
import { noticeDue } from '../../../events/notices.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import type { PointRecord } from '../items.ts';

interface About {
  contract: Contract;
  point: MeteringPoint;
  /** The record before the change that is told of. */
  stored?: { revision: string };
}

/** The same news is sent once a day, unless the contract has changed in between. */
export const contractNoticeId = (
  { today }: Scope,
  { contract, stored }: Omit<About, 'point'>,
  kind: string,
  values: NoticeValues,
) => `${kind}-${sha256(JSON.stringify([contract.id, today, values, stored?.revision])).slice(0, 16)}`;

export function contractNotice(scope: Scope, about: About, kind: string, values: NoticeValues): NewEvent {
  const { contract, point } = about;
  const id = contractNoticeId(scope, about, kind, values);
  return noticeDue.of({
    id,
    kind,
    customerId: contract.customerId,
    values: { ...placeValues(point), ...values },
  });
}

export function packageNotice(scope: Scope, about: About, change: PackageChange) {
  const { fee, firstDay, forced } = change;
  return contractNotice(scope, about, forced ? 'package-forced' : 'package-changed', {
    package: offerOn(scope.pack, change, firstDay).prices.name,
    firstDay: dayText(firstDay),
    fee: fee ? inEachLanguage(({ euros }) => euros(fee.eur)) : translatedOf(say('packageChange.free')),
  });
}

/** For those who have been sending readings, and still have their contract. */
export function remoteReadingNotices(
  scope: Scope,
  stored: Stored<PointRecord>,
  point: PointRecord,
  firstDay: Day,
): NewEvent[] {
  const rule = termsOn(scope.pack, firstDay).remoteReading;
  const wasRegister = [addDays(firstDay, -1), firstDay].every(
    (day) => connectionOn(stored.data, day).metering === 'register',
  );
  if (!rule || !wasRegister || connectionOn(point, firstDay).metering !== 'interval') return [];
  const from = later(firstDay, scope.today);
  const values = { firstDay: dayText(firstDay), clause: citeTerms(rule.clause) };
  return point.contracts
    .filter((contract) => contract.firstDay < firstDay && isUnended(contract, from))
    .map((contract) => contractNotice(scope, { contract, point, stored }, 'remote-reading', values));
}

/** For those who were told to send no more readings, where the meter is after all read by hand. */
export function readByHandNotices(scope: Scope, stored: Stored<PointRecord>, point: PointRecord): NewEvent[] {
  const { history } = stored.data;
  const wasChanged = history[0]?.metering === 'register' && history.at(-1)!.metering === 'interval';
  const isOff = wasChanged && point.history.at(-1)!.metering === 'register';
  if (!isOff || !termsOn(scope.pack, scope.today).remoteReading) return [];
  return point.contracts
    .filter((contract) => isUnended(contract, scope.today))
    .map((contract) => contractNotice(scope, { contract, point, stored }, 'read-by-hand', {}));
}
