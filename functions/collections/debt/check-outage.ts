import pMap from 'p-map';
import { firstDayAfter } from '../../../domain/accounts/debt/breach-notice.ts';
import { mailReceivedOn } from '../../../domain/charges/notices/received.ts';
import { firstDayFor } from '../../../domain/facts/contracts/cut-notice.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { contractOn } from '../../../domain/facts/contracts/tenure.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { saying } from '../../../events/notices.ts';
import { findCustomers, findPoints } from '../../contracts/queries.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { findOutage, resolvedOf } from '../../outages/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { openBreaches } from '../breaches/items.ts';
import { openRequests, requests } from '../connection-requests/items.ts';
import { cases } from './case.ts';
import { connections } from './connection.ts';
import { keepAlert } from './kept-alerts.ts';

const MAX_NAMED_POINTS = 10;

/** Sellers' requests for a cut for debt that are yet to be recorded as done. */
async function askedCuts({ table }: Scope) {
  const open = await table.findEach(requests, await table.all(openRequests));
  return open.filter(({ ground }) => ground === 'debt');
}

/** The contracts at the points on a day, each with its case and the law's rules. */
async function heldAt(scope: Scope, eics: string[], day: Day) {
  const held = [...(await findPoints(scope, eics)).values()].flatMap((point) => {
    const contract = contractOn(point.contracts, day);
    const rules = scope.pack.disconnection?.[commodityOf(point)];
    return contract && rules ? { contract, rules } : [];
  });
  const [known, customers] = await Promise.all([
    scope.table.findMany(
      cases,
      held.map(({ contract }) => contract.id),
    ),
    findCustomers(
      scope,
      held.map(({ contract }) => contract.customerId),
    ),
  ]);
  return held.map(({ contract, rules }) => ({
    contract,
    rules,
    customer: customers.get(contract.customerId)!,
    known: known.get(contract.id),
  }));
}

type Held = Awaited<ReturnType<typeof heldAt>>[number];

/** For a contract: the first day, from a given one on, that each of its notices allows. */
type Allowance = (held: Held) => Day[] | Promise<Day[]>;

async function debtAllowance(scope: Scope, eics: string[], day: Day): Promise<Allowance> {
  // Before the cuts that are done, so that one which is done meanwhile is among either.
  const asked = await askedCuts(scope);
  const switched = await scope.table.findMany(connections, eics);
  return (held) => {
    const { contract, known } = held;
    const { sellerCuts = [] } = switched.get(contract.meteringPointEic) ?? {};
    if (sellerCuts.some((cut) => cut.cutOn === day && cut.ground === 'debt')) return [day];
    const { notice, hardship, paidOn } = known ?? {};
    const own = notice && !notice.unsent && !(paidOn && paidOn < day) ? [{ ...notice, hardship }] : [];
    const sellers = asked.flatMap(({ contractId, noticeSentOn: sentOn, ...request }) =>
      contractId === contract.id && sentOn
        ? { sentOn, receivedOn: mailReceivedOn(scope.pack, sentOn), hardship: request.hardship }
        : [],
    );
    return [...own, ...sellers].map((warned) => firstDayFor(held, 'cut', warned, day));
  };
}

const breachAllowance =
  (scope: Scope, day: Day): Allowance =>
  async (held) => {
    const account = await scope.table.find(accounts.key(held.contract.customerId));
    return (await openBreaches(scope, account ?? NEW_ACCOUNT))
      .filter(({ contractId, unsent }) => contractId === held.contract.id && !unsent)
      .map((notice) => firstDayAfter(notice, held, 'cut', day));
  };

/** The points under contract that no notice allowed to be cut on a day, each with the first day allowed, if any is. */
async function unlawfulCuts(scope: Scope, eics: string[], day: Day, allowance: Allowance) {
  const judge = async (held: Held) => {
    // That cut was checked when it was recorded.
    const { lastCutOn, cutOn, status } = held.known ?? {};
    if (lastCutOn === day || (cutOn === day && status === 'cut')) return [];
    const [firstDay] = (await allowance(held)).toSorted();
    return firstDay === day ? [] : [{ eic: held.contract.meteringPointEic, firstDay }];
  };
  return (await pMap(await heldAt(scope, eics, day), judge, CONCURRENCY)).flat();
}

async function alertOf(scope: Scope, outageId: string) {
  const record = await findOutage(scope, outageId);
  const cause = record?.outage.cause;
  if (!record || record.withdrawn || (cause !== 'non-payment' && cause !== 'contract-breach'))
    return undefined;
  const day = dayAt(Date.parse(record.outage.startedAt));
  const eics = [...interruptionsOf(await resolvedOf(scope, record)).keys()];
  const allowance =
    cause === 'non-payment' ? await debtAllowance(scope, eics, day) : breachAllowance(scope, day);
  const cuts = await unlawfulCuts(scope, eics, day, allowance);
  if (cuts.length === 0) return undefined;
  const points = cuts
    .slice(0, MAX_NAMED_POINTS)
    .map(({ eic, firstDay }) =>
      firstDay ? say('unlawfulCut.allowedFrom', { eic, firstDay }) : say('unlawfulCut.noNotice', { eic }),
    );
  const ground = cause === 'non-payment' ? 'debt' : 'breach';
  const said = say('alert.unlawfulCut', { outageId, ground, day, points, more: cuts.length - points.length });
  const id = `unlawful-cut-${outageId}-${day}-${cuts.length}`;
  return { id, kind: 'unlawful-cut', path: `/outages/${outageId}`, ...saying(said) };
}

/** An outage is a fact, and is recorded whatever the law says. One that it forbade is an alert, until it is corrected. */
export async function checkOutageForNotice(scope: Scope, outageId: string): Promise<void> {
  await keepAlert(scope, `outage-${outageId}`, await alertOf(scope, outageId));
}
