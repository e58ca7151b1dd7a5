import pMap from 'p-map';
import { uncancelled } from '../../../domain/accounts/invoices/cancel.ts';
import type { AccountFacts } from '../../../domain/accounts/invoices/decide.ts';
import type { BilledLine } from '../../../domain/accounts/invoices/difference.ts';
import { isRated } from '../../../domain/accounts/invoices/difference.ts';
import { mainMetersOf } from '../../../domain/facts/contracts/building.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { readingsAround } from '../../../domain/facts/readings/spans.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import {
  addMonths,
  earlier,
  firstDayOf,
  lastDayOf,
  later,
  monthsFrom,
  yearOf,
} from '../../../domain/values/time/days.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { buildingsAround, buildingsRepresentedBy, contractsOf, findPoints } from '../../contracts/queries.ts';
import type { Account } from '../../ledger/accounts.ts';
import { CONCURRENCY, unique } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Inputs } from '../items.ts';
import { invoiceNumbers } from '../items.ts';
import { numberedInvoices } from '../reads.ts';
import type { FactSource } from './fact-source.ts';
import type { Holding } from './price-point.ts';
import { pricePoint } from './price-point.ts';

export interface RunMonths {
  month: Month;
  /** The tenant's first. */
  firstMonth: Month;
}

/** Every point at which a customer has had a contract, or has represented a building. */
export async function holdingsOf(
  source: FactSource,
  customer: Customer,
  billedFrom: Month,
): Promise<Holding[]> {
  const { scope } = source;
  const hasBuildings =
    scope.pack.terms.some((edition) => edition.apartments ?? edition.buildingDifference) &&
    (await source.hasBuildings());
  const [contracts, represented] = await Promise.all([
    contractsOf(scope, customer.id),
    hasBuildings ? buildingsRepresentedBy(scope, customer.id) : [],
  ]);
  const eics = unique([
    ...contracts.map((contract) => contract.meteringPointEic),
    ...represented.flatMap(mainMetersOf),
  ]);
  const holdingAt = async (point: PointRecord) => {
    const [data, buildings] = await Promise.all([
      source.dataAt(point),
      hasBuildings ? buildingsAround(scope, [point]) : [],
    ]);
    return { customer, data, buildings, billedFrom };
  };
  return pMap((await findPoints(scope, eics)).values(), holdingAt, CONCURRENCY);
}

/** Prices all of an account's months that are unbilled or have changed, and finds what was billed for them. */
export async function priceAccount(
  source: FactSource,
  customer: Customer,
  account: Account,
  { month, firstMonth }: RunMonths,
): Promise<{ facts: AccountFacts; inputs: Inputs }> {
  const { scope } = source;
  const from = later(firstMonth, firstOpenMonth(scope, account, month));
  const holdings = await holdingsOf(source, customer, firstMonth);
  const priced = await pMap(
    holdings,
    (holding) => pricePoint(source, { ...holding, billedThrough: month }, monthsFrom(from, month)),
    CONCURRENCY,
  );
  const inputs = await inputsOf(source, holdings, from, month);
  const billed =
    from <= (account.billedThrough ?? '') || account.cancelled
      ? await billedSince(scope, customer.id, from)
      : [];
  return {
    facts: {
      month,
      customer,
      contracts: inputs.contracts,
      priced: priced.flat(),
      // A cancelled month may be billed again after later ones, which then stay as they are.
      billed: billed.filter((line) => line.month <= month),
      decisions: account.decisions,
    },
    inputs,
  };
}

async function inputsOf(source: FactSource, holdings: Holding[], from: Month, month: Month): Promise<Inputs> {
  const all = holdings.map(({ data }) => data);
  const days = { firstDay: firstDayOf(from), lastDay: lastDayOf(month) };
  const someOrNone = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);
  const qualities = all.some(({ point }) => commodityOf(point) === 'gas')
    ? [...(await source.gasQuality())]
    : [];
  return {
    packVersion: source.scope.tenant.packVersion,
    contracts: holdings.flatMap(({ data, customer }) =>
      data.point.contracts.filter(({ customerId }) => customerId === customer.id),
    ),
    points: all.map(({ point: { eic, history, supplies } }) => ({ eic, history, supplies })),
    imports: unique(all.flatMap(({ imports }) => [...imports.values()].flat())),
    readings: someOrNone(
      all.flatMap(({ point: { eic }, readings }) =>
        readingsAround(readings, days).map((one) => ({ eic, ...one })),
      ),
    ),
    buildings: someOrNone(
      holdings.flatMap(({ buildings }) => buildings.map(({ id, history }) => ({ id, history }))),
    ),
    gasQuality: someOrNone(
      qualities
        .filter(([one]) => yearOf(one) >= yearOf(from) && one <= month)
        .map(([one, quality]) => ({ month: one, ...quality })),
    ),
  };
}

/** Undefined if nothing was ever billed. A new version of the pack may change any month within reach. */
function firstOpenMonth({ tenant, pack, today }: Scope, account: Account, month: Month): Month | undefined {
  if (!account.billedThrough) return undefined;
  const open = earlier(addMonths(account.billedThrough, 1), account.changedFrom);
  if (account.packVersion === tenant.packVersion) return open;
  return earlier(open, addMonths(month, -termsOn(pack, today).corrections.reachMonths));
}

async function billedSince(scope: Scope, customerId: string, from: Month): Promise<BilledLine[]> {
  const numbers = await scope.table.all(invoiceNumbers.of(customerId), { first: from });
  return uncancelled(await numberedInvoices(scope, numbers)).flatMap(({ number, lines }) =>
    lines.filter((line) => line.month >= from && isRated(line)).map((line) => ({ ...line, invoice: number })),
  );
}
