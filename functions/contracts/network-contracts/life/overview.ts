import * as z from 'zod';
import type { Contract } from '../../../../domain/facts/contracts/contract.ts';
import { choiceOn, isVoid } from '../../../../domain/facts/contracts/contract.ts';
import {
  endWithoutHeirFrom,
  findTerm,
  withdrawalDeadline,
} from '../../../../domain/facts/contracts/ending.ts';
import { offerOn } from '../../../../domain/facts/contracts/packages.ts';
import type { Pack } from '../../../../domain/terms/pack/pack.ts';
import { day } from '../../../../domain/values/fields.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { earlier, later } from '../../../../domain/values/time/days.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { findCustomer, requireContract } from '../../reads.ts';
import { contractInPath } from './amend.ts';

/** With the contract's day that is nearest to today, and the package that holds then. */
export function contractStateOn(contract: Contract, today: Day, pack: Pack) {
  const nearest = later(contract.firstDay, earlier(today, contract.lastDay));
  const unended = nearest === today ? ('running' as const) : ('upcoming' as const);
  return {
    nearest,
    state: nearest < today ? ('ended' as const) : unended,
    offer: offerOn(pack, choiceOn(contract, nearest), later(nearest, pack.priceLists[0]!.from)),
  };
}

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
  }),
  async handle(scope, { params }) {
    const { pack, today } = scope;
    const contract = await requireContract(scope, params.id);
    const { state, offer } = contractStateOn(contract, today, pack);
    const { packageId } = offer;
    if (isVoid(contract)) return { state: 'void' as const, package: packageId };
    if (state === 'ended') return { state, package: packageId };
    const withdrawBy = withdrawalDeadline(contract, (await findCustomer(scope, contract.customerId))!, pack);
    return {
      state,
      package: packageId,
      term: findTerm(contract, pack, ({ lastDay }) => today <= lastDay),
      withdrawBy: withdrawBy && today <= withdrawBy ? withdrawBy : undefined,
      endWithoutHeirFrom: endWithoutHeirFrom(contract, pack),
    };
  },
});
