import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { customerFacts } from '../../../domain/formats/datahub/customer.ts';
import type { Message, Subject } from '../../../domain/formats/datahub/message.ts';
import { dueIfChanged, idOf } from '../../../domain/formats/datahub/message.ts';
import { pointFacts } from '../../../domain/formats/datahub/point.ts';
import type { Commodity } from '../../../domain/values/fields.ts';
import { eicsOf } from '../../../domain/values/lists.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findContract, findCustomers } from '../../contracts/queries.ts';
import { isSame } from '../../platform/hash.ts';
import { switchings } from '../items.ts';
import type { Run } from '../run.ts';
import { fingerprintOf } from '../run.ts';

/** Points, the contracts at them and their customers. A customer with no contract is none of the hub's business. */
export async function reviewRegister(run: Run, points: readonly PointRecord[]): Promise<void> {
  const { scope, feed } = run;
  const [known, switched] = await Promise.all([
    run.messages(points.map(({ eic }) => idOf('metering-point', eic))),
    scope.table.findMany(switchings, eicsOf(points)),
  ]);
  const held = new Map<string, Held>();
  const changed: Message[] = [];
  for (const point of points) {
    const [id, commodity] = [idOf('metering-point', point.eic), commodityOf(point)];
    const before = known.get(id);
    const seen = before?.contractIds ?? [];
    const current = point.contracts.filter(
      (one) => monthOf(one.lastDay ?? feed.firstDay) >= monthOf(feed.firstDay) || seen.includes(one.id),
    );
    const contractIds = current.map((contract) => contract.id);
    // One that has left the point was withdrawn from, or belongs elsewhere.
    const left = await Promise.all(
      seen.filter((one) => !contractIds.includes(one)).map((one) => findContract(scope, one)),
    );
    for (const contract of [...current, ...left])
      if (contract) held.set(contract.id, { contract, commodity });

    const print = fingerprintOf(pointFacts(point, scope.today, switched.get(point.eic)));
    const subject: Subject = {
      id,
      kind: 'metering-point',
      commodity,
      meteringPointEic: point.eic,
      print,
      contractIds,
    };
    const [message] = dueIfChanged(before, subject, scope.now);
    if (message ?? !isSame(seen, contractIds)) changed.push(message ?? { ...before!, contractIds });
  }
  // The points last, so that a crash cannot lose the contracts that have left them.
  await reviewContracts(run, [...held.values()]);
  await run.save(changed);
}

interface Held {
  contract: Contract;
  commodity: Commodity;
}

async function reviewContracts(run: Run, held: Held[]): Promise<void> {
  const parties = held.filter(({ contract }) => !isVoid(contract));
  const customers = await reviewCustomers(
    run,
    new Map(parties.map((one) => [one.contract.customerId, one.commodity])),
  );
  const named = held.filter(({ contract }) => !customers.get(contract.customerId)?.erasedOn);
  const subjects = named.map(({ contract, commodity }): Subject => {
    const { id: contractId, customerId, meteringPointEic, firstDay, lastDay } = contract;
    const terms = [customerId, customers.get(customerId)?.code, meteringPointEic, firstDay, lastDay];
    return {
      id: idOf('grid-agreement', contractId),
      kind: 'grid-agreement',
      commodity,
      contractId,
      customerId,
      meteringPointEic,
      print: isVoid(contract) ? 'void' : fingerprintOf(terms),
      after: isVoid(contract) ? [] : [idOf('customer', customerId), idOf('metering-point', meteringPointEic)],
    };
  });
  await run.review(subjects);
}

/** Takes the customers' ids, each with the commodity under which the hub is told of them. */
export async function reviewCustomers(run: Run, commodities: ReadonlyMap<string, Commodity>) {
  const ids = [...commodities.keys()];
  const [customers, known] = await Promise.all([
    findCustomers(run.scope, ids),
    run.messages(ids.map((id) => idOf('customer', id))),
  ]);
  const changed = [...customers].flatMap(([customerId, customer]) => {
    if (customer.erasedOn) return [];
    const before = known.get(idOf('customer', customerId));
    const codePrint = fingerprintOf(customer.code);
    const subject: Subject = {
      id: idOf('customer', customerId),
      kind: 'customer',
      commodity: commodities.get(customerId)!,
      customerId,
      print: fingerprintOf(customerFacts(customer)),
      codePrint,
      // To the hub, another code is another person.
      hubId: before?.codePrint === codePrint ? before.hubId : undefined,
    };
    return dueIfChanged(before, subject, run.scope.now);
  });
  await run.save(changed);
  return customers;
}
