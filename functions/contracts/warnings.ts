import * as z from 'zod';
import type { Contract } from '../../domain/facts/contracts/contract.ts';
import { gapsBeside } from '../../domain/facts/contracts/handover.ts';
import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import type { Unused } from '../../domain/facts/contracts/no-effect.ts';
import { unusedOfContract } from '../../domain/facts/contracts/no-effect.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { wording } from '../../domain/values/messages/message.ts';
import type { Scope } from '../platform/scope.ts';
import { requireCustomer, requirePoint } from './reads.ts';

export const warningsView = z.object({
  warnings: z
    .array(wording)
    .optional()
    .describe('What is recorded and will have no effect. Absent if there is none.'),
});

export const warned = (found: (Unused | Message)[]) =>
  found.length > 0 ? { warnings: found.map((one) => ('detail' in one ? one.detail : one)) } : {};

export async function contractWarnings(scope: Scope, contract: Contract): Promise<(Unused | Message)[]> {
  const [point, { kind }] = await Promise.all([
    requirePoint(scope, contract.meteringPointEic),
    requireCustomer(scope, contract.customerId),
  ]);
  return [
    ...gapsBeside(point, contract.id),
    ...unusedOfContract(contract, { kind, commodity: commodityOf(point) }, scope.pack),
  ];
}
