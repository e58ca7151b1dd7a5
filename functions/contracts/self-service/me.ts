import * as z from 'zod';
import { channel } from '../../../domain/facts/contracts/channel.ts';
import { choiceOn } from '../../../domain/facts/contracts/contract.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { lastDayAfterNotice } from '../../../domain/facts/contracts/ending.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { nearestOffer } from '../../../domain/facts/contracts/packages.ts';
import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { jointDaysOf, suppliesAt, supplyOn } from '../../../domain/facts/contracts/supply.ts';
import { nearestDay, statusOn } from '../../../domain/facts/contracts/tenure.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { address, commodity, day } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import { covers } from '../../../domain/values/time/periods.ts';
import { CUSTOMER } from '../../platform/http/customer.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { companyOf } from '../../tenancy/queries.ts';
import type { PointRecord } from '../items.ts';
import { allSellers } from '../reads.ts';
import { ownPoints, ownRecord } from './access.ts';
import { emailChanges, isPending } from './items.ts';

const ownContract = z
  .object({
    id: z.string(),
    meteringPointEic: z.string(),
    state: z.enum(['upcoming', 'running', 'ended']),
    firstDay: day,
    lastDay: day.optional(),
    address,
    commodity,
    metering: z.enum(['interval', 'register', 'none']),
    fuseA: z.int().optional(),
    packageName: z.string(),
    nextPackage: z.object({ name: z.string(), firstDay: day }).optional(),
    seller: z
      .object({
        name: z.string(),
        billsNetwork: z.boolean().describe("The network fees are on the seller's invoice"),
      })
      .optional(),
    earliestLastDay: day
      .optional()
      .describe('On notice given today. Absent if a notice would not end it sooner.'),
  })
  .meta({ id: 'OwnContract' });

const meView = z
  .object({
    name: z.string(),
    email: z.string().optional(),
    otherEmails: z.array(z.string()).optional(),
    pendingEmail: z.string().optional().describe('Waits for its codes'),
    pendingEmailAdds: z.boolean().optional().describe('It is to join the others, and replace none'),
    address,
    language,
    delivery: channel,
    operator: z.object({ email: z.string(), phone: z.string().optional() }).optional(),
    contracts: z.array(ownContract).describe('Those that have ended come last'),
  })
  .meta({ id: 'Me' });

function earliestLastDay({ pack, today }: Scope, contract: Contract) {
  if ((contract.ownTerms?.noticeDays ?? termsOn(pack, today).termination) === undefined) return undefined;
  const lastDay = lastDayAfterNotice(contract, today, pack);
  return contract.lastDay && contract.lastDay <= lastDay ? undefined : lastDay;
}

/** The point is shown as it is on the contract's nearest day, and so never as another customer has it. */
function viewOf(scope: Scope, contract: Contract, point: PointRecord, sellers: Seller[]) {
  const { pack, today } = scope;
  const nearest = nearestDay(contract, today);
  const next = contract.packageChanges?.find(
    ({ firstDay }) => firstDay > nearest && covers(contract, firstDay),
  );
  const supply = supplyOn(suppliesAt(point), nearest);
  const seller = sellers.find(({ eic }) => eic === supply?.sellerEic);
  return ownContract.parse({
    ...connectionOn(point, nearest),
    ...contract,
    state: statusOn(today, contract),
    packageName: nearestOffer(pack, choiceOn(contract, nearest), nearest).prices.name,
    nextPackage: next && {
      name: nearestOffer(pack, next, next.firstDay).prices.name,
      firstDay: next.firstDay,
    },
    seller: seller && {
      name: factOn(seller.history, nearest).name,
      billsNetwork: jointDaysOf(supply!, seller).some((days) => covers(days, nearest)),
    },
    earliestLastDay: earliestLastDay(scope, contract),
  });
}

export const meRoute = route({
  method: 'GET',
  path: '/me',
  summary: 'Your contact details and contracts',
  callers: CUSTOMER,
  response: meView,
  tagged: (me) => [me.address, me.language, me.delivery, me.email, me.otherEmails],
  async handle(scope) {
    const { data: customer } = await ownRecord(scope);
    const [points, sellers, change] = await Promise.all([
      ownPoints(scope),
      allSellers(scope),
      scope.table.find(emailChanges.key(customer.id)),
    ]);
    const contracts = points.flatMap((point) =>
      point.contracts
        .filter(({ customerId }) => customerId === customer.id)
        .map((contract) => viewOf(scope, contract, point, sellers)),
    );
    const rank = ({ state, address: { street } }: (typeof contracts)[number]) =>
      `${Number(state === 'ended')} ${street}`;
    return meView.parse({
      ...customer,
      delivery: customer.delivery ?? 'mail',
      ...(isPending(change, customer) && { pendingEmail: change?.email, pendingEmailAdds: change?.adds }),
      operator: companyOf(scope.tenant, scope.pack),
      contracts: contracts.toSorted((one, other) => rank(one).localeCompare(rank(other), 'et')),
    });
  },
});
