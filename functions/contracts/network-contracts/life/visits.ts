import * as z from 'zod';
import { checkRunning } from '../../../../domain/facts/contracts/ending.ts';
import { addWorkingDays } from '../../../../domain/terms/calendar.ts';
import { citeTerms } from '../../../../domain/terms/citations.ts';
import { requiredRule, termsOn } from '../../../../domain/terms/rates.ts';
import { invalidField } from '../../../../domain/values/errors.ts';
import { day, line } from '../../../../domain/values/fields.ts';
import { dayText } from '../../../../domain/values/format.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { addDays, later } from '../../../../domain/values/time/days.ts';
import { covers } from '../../../../domain/values/time/periods.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { findPoint, requireContract } from '../../reads.ts';
import { contractNotice } from '../notices.ts';
import { contractInPath } from './amend.ts';

export const visitRoute = route({
  method: 'POST',
  path: '/contracts/{id}/visit-notices',
  summary: 'Tell a customer of a visit to their meter, and by when they must give access',
  callers: STAFF,
  params: contractInPath,
  body: z.strictObject({
    day,
    purpose: line(500).describe('What is to be done, and at what time. The customer reads it.'),
  }),
  response: z.object({
    accessBy: day.describe('The day of the visit, or the end of the time that the terms give'),
  }),
  async handle(scope, { params, body }) {
    const { pack, today } = scope;
    const contract = await requireContract(scope, params.id);
    const rule = requiredRule(termsOn(pack, today), 'access');
    checkRunning(contract, today);
    if (body.day < today) throw invalidField('day', say('day.passed', { today }));
    if (!covers(contract, body.day))
      throw invalidField('day', say('visit.outsideContract', { id: contract.id }));
    const given = addWorkingDays(
      addDays(today, rule.withinDays ?? 0),
      rule.withinWorkingDays ?? 0,
      pack.holidays,
    );
    const accessBy = later(body.day, given);
    const point = (await findPoint(scope, contract.meteringPointEic))!;
    const values = {
      day: dayText(body.day),
      purpose: body.purpose,
      accessBy: dayText(accessBy),
      clause: citeTerms(rule.clause),
    };
    await scope.table.commit([], [contractNotice(scope, { contract, point }, 'visit', values)]);
    return { accessBy };
  },
});
