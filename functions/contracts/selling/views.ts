import * as z from 'zod';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { choiceOn } from '../../../domain/facts/contracts/contract.ts';
import { connectionFields, connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { customerFields } from '../../../domain/facts/contracts/parties.ts';
import { byFirstDay } from '../../../domain/facts/contracts/supply.ts';
import { nearestDay, statusOn } from '../../../domain/facts/contracts/tenure.ts';
import { day } from '../../../domain/values/fields.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { earlier, later } from '../../../domain/values/time/days.ts';
import type { OpenPeriod } from '../../../domain/values/time/periods.ts';
import { overlaps } from '../../../domain/values/time/periods.ts';
import type { Scope } from '../../platform/scope.ts';
import { findCustomers } from '../reads.ts';
import type { Served } from './access.ts';

// These name each field that a seller gets, and parsing drops the rest.
const { commodity, metering, address, fuseA, capacityKw, voltageKv, phases } = connectionFields.shape;
const pointView = z.object({ commodity, metering, address, fuseA, capacityKw, voltageKv, phases });
const customerView = z.object({ kind: customerFields.shape.kind, name: z.string(), code: z.string() });
const days = { firstDay: day, lastDay: day.optional() };

export const sellerSupplyView = z
  .object({
    id: z.string(),
    meteringPointEic: z.string(),
    ...days,
    status: z.enum(['upcoming', 'running', 'ended']),
    point: pointView.describe("As it is today, or on the supply's nearest day"),
    contracts: z
      .array(
        z.object({
          id: z.string(),
          ...days,
          package: z.string(),
          exportKw: z.string().optional(),
          customer: customerView,
        }),
      )
      .describe("The network contract, and any heir's, cut to the supply's days"),
  })
  .meta({ id: 'SellerSupply' });
type SellerSupply = z.infer<typeof sellerSupplyView>;

const contractsUnder = ({ supply, point }: Served) =>
  point.contracts.filter((contract) => overlaps(contract, supply)).toSorted(byFirstDay);

function contractWithin(supply: OpenPeriod, contract: Contract, customer: Customer, today: Day) {
  const own = {
    firstDay: later(contract.firstDay, supply.firstDay),
    lastDay: contract.lastDay ? earlier(contract.lastDay, supply.lastDay) : supply.lastDay,
  };
  return {
    id: contract.id,
    ...own,
    package: choiceOn(contract, nearestDay(own, today)).package,
    exportKw: contract.exportKw,
    customer: customerView.parse(customer),
  };
}

export async function sellerViews(scope: Scope, all: readonly Served[]): Promise<SellerSupply[]> {
  const { today } = scope;
  const customers = await findCustomers(
    scope,
    all.flatMap(contractsUnder).map(({ customerId }) => customerId),
  );
  return all.map(({ supply, point }) => ({
    id: supply.id,
    meteringPointEic: point.eic,
    firstDay: supply.firstDay,
    lastDay: supply.lastDay,
    status: statusOn(today, supply),
    point: pointView.parse(connectionOn(point, nearestDay(supply, today))),
    contracts: contractsUnder({ supply, point }).map((contract) =>
      contractWithin(supply, contract, customers.get(contract.customerId)!, today),
    ),
  }));
}
