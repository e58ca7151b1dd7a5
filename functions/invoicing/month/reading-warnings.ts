import * as z from 'zod';
import { monthsSaid } from '../../../domain/charges/wording/measures.ts';
import { checkRunning } from '../../../domain/facts/contracts/ending.ts';
import { allowsWarning, lateMonths } from '../../../domain/facts/readings/lateness.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { day, euros, month, sumOfMoney } from '../../../domain/values/fields.ts';
import { eurosText, inEachLanguage, placeValues } from '../../../domain/values/format.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addMonths } from '../../../domain/values/time/days.ts';
import { noticeDue } from '../../../events/notices.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoint, requireContract } from '../../contracts/queries.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import { readingsAt } from '../../metering/queries.ts';
import { sha256 } from '../../platform/hash.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, put } from '../../platform/table/collection.ts';
import { firstMonthOr } from '../reads.ts';

const readingWarning = z.object({ sentOn: day, costEur: euros });

/** By contract: its latest. */
const warnings = collection('invoicing', 'reading-warning', readingWarning);

export function warningsAt({ table, pack, today }: Scope, points: readonly PointRecord[]) {
  const contracts = termsOn(pack, today).lateReadings ? points.flatMap((point) => point.contracts) : [];
  return table.findMany(warnings, idsOf(contracts));
}

export const readingWarningRoute = route({
  method: 'POST',
  path: '/contracts/{id}/reading-warnings',
  summary: 'Warn a customer whose readings keep coming late that a remote meter may be fitted at their cost',
  callers: STAFF,
  params: idInPath,
  body: z.strictObject({ costEur: sumOfMoney.describe('Of the device and its fitting, without VAT') }),
  response: readingWarning.extend({ lateMonths: z.array(month) }),
  async handle(scope, { params, body: { costEur } }) {
    const { pack, today, table } = scope;
    const contract = await requireContract(scope, params.id);
    const rule = requiredRule(termsOn(pack, today), 'lateReadings');
    checkRunning(contract, today);
    const eic = contract.meteringPointEic;
    const [point, readings, billedFrom] = await Promise.all([
      findPoint(scope, eic),
      readingsAt(scope, eic),
      firstMonthOr(scope, addMonths(today, -1)),
    ]);
    const late = lateMonths(contract, { point: point!, readings, today, billedFrom }, pack);
    if (!allowsWarning(late, rule))
      throw new Conflict(
        say('readingWarning.tooFewLate', {
          clause: rule.clause,
          monthsInARow: rule.monthsInARow,
          moreThanInYear: rule.moreThanInYear,
          late: late.length > 0 ? monthsSaid(late) : say('readingWarning.noLateMonths'),
        }),
      );
    const values = {
      ...placeValues(point!),
      months: inEachLanguage((format) => late.map(format.month).join(', ')),
      cost: eurosText(costEur),
      clause: citeTerms(rule.clause),
    };
    const id = `reading-warning-${sha256(JSON.stringify([contract.id, today, costEur])).slice(0, 16)}`;
    const warning = { sentOn: today, costEur };
    await table.commit(
      [put(warnings.key(contract.id), warning)],
      [noticeDue.of({ id, kind: 'reading-warning', customerId: contract.customerId, values })],
    );
    return { ...warning, lateMonths: late };
  },
});
