import * as z from 'zod';
import { choiceOn, isVoid } from '../../../../domain/facts/contracts/contract.ts';
import {
  endWithoutHeirFrom,
  findTerm,
  withdrawalDeadline,
} from '../../../../domain/facts/contracts/ending.ts';
import { handoversAt, isUnbroken } from '../../../../domain/facts/contracts/handover.ts';
import { nearestOffer } from '../../../../domain/facts/contracts/packages.ts';
import { nearestDay, statusOn } from '../../../../domain/facts/contracts/tenure.ts';
import { day } from '../../../../domain/values/fields.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { findCustomer, requireContract, requirePoint } from '../../reads.ts';
import { contractWarnings, warned, warningsView } from '../../warnings.ts';
import { contractInPath } from './amend.ts';

export const overviewRoute = route({
  method: 'GET',
  path: '/contracts/{id}/standing',
  summary: 'Where a contract stands today: its package, and its deadlines',
  callers: STAFF,
  params: contractInPath,
  response: z.object({
    state: z.enum(['upcoming', 'running', 'ended', 'void']),
    package: z.string().describe('After any changes and retirements'),
    term: z.object({ lastDay: day, noticeBy: day }).optional().describe('The fixed term that runs now'),
    withdrawBy: day.optional(),
    endWithoutHeirFrom: day.optional().describe('From this day it may be ended, if no heir has been found'),
    takesOverFrom: z
      .string()
      .optional()
      .describe('The contract that a move or a succession ended on the eve of this one'),
    passesOn: day
      .optional()
      .describe('The first day of the contract that a move or a succession handed over to'),
    ...warningsView.shape,
  }),
  async handle(scope, { params }) {
    const { pack, today } = scope;
    const contract = await requireContract(scope, params.id);
    const [state, nearest] = [statusOn(today, contract), nearestDay(contract, today)];
    const { packageId } = nearestOffer(pack, choiceOn(contract, nearest), nearest);
    if (isVoid(contract)) return { state: 'void' as const, package: packageId };
    const handovers = handoversAt(await requirePoint(scope, contract.meteringPointEic));
    const always = {
      state,
      package: packageId,
      takesOverFrom: handovers.find((one) => one.next.id === contract.id && isUnbroken(one))?.old.id,
      passesOn: handovers.find(({ old }) => old.id === contract.id)?.next.firstDay,
      ...warned(await contractWarnings(scope, contract)),
    };
    if (state === 'ended') return always;
    const withdrawBy = withdrawalDeadline(contract, (await findCustomer(scope, contract.customerId))!, pack);
    return {
      ...always,
      term: findTerm(contract, pack, ({ lastDay }) => today <= lastDay),
      withdrawBy: withdrawBy && today <= withdrawBy ? withdrawBy : undefined,
      endWithoutHeirFrom: endWithoutHeirFrom(contract, pack),
    };
  },
});
