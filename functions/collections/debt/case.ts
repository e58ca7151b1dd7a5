import * as z from 'zod';
import { caseNow } from '../../../domain/accounts/debt/case-now.ts';
import { taskOf } from '../../../domain/accounts/debt/case-tasks.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import { caseView, isOpen } from '../../../domain/accounts/debt/case.ts';
import type { Connection, State } from '../../../domain/accounts/debt/connection.ts';
import {
  cutUnder,
  sellerHolding,
  standingOf,
  unendedCuts,
} from '../../../domain/accounts/debt/connection.ts';
import { overdueOn } from '../../../domain/accounts/debt/overdue.ts';
import { settle } from '../../../domain/accounts/ledger/settle.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { findCustomer, findPoint, requireContract } from '../../contracts/queries.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import type { Books } from '../../ledger/books.ts';
import { entriesOf } from '../../ledger/items.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { collection, replace } from '../../platform/table/collection.ts';
import { connectionStep, connections } from './connection.ts';
import { taskBegun, taskEnded } from './tasks.ts';

/** By contract: its latest. `round` counts the tasks that it has had. */
export const cases = collection('invoicing', 'disconnection', caseView.extend({ round: z.int().optional() }));

/** Whose supply a contract is, where, and under which act it may be cut. */
export async function holderOf(scope: Scope, contract: Contract) {
  const [customer, point] = await Promise.all([
    findCustomer(scope, contract.customerId),
    findPoint(scope, contract.meteringPointEic),
  ]);
  const rules = scope.pack.disconnection?.[commodityOf(point!)];
  if (!rules) throw new Conflict(say('disconnection.noRules'));
  return { contract, customer: customer!, point: point!, rules };
}

/** Whether a point has supply, and why not. */
export async function standingAt({ table }: Storage, point: PointRecord, connection?: Connection) {
  const ids = connection?.state === 'connected' ? [] : idsOf(point.contracts);
  return standingOf(connection, [...(await table.findMany(cases, ids)).values()]);
}

async function factsOf(books: Books, contractId: string) {
  const { scope } = books;
  const { today, pack, table } = scope;
  const contract = await requireContract(scope, contractId);
  const account = await books.account(contract.customerId);
  const [holder, entries, stored, connection] = await Promise.all([
    holderOf(scope, contract),
    entriesOf(scope, contract.customerId),
    table.get(cases.key(contractId)),
    table.get(connections.key(contract.meteringPointEic)),
  ]);
  const settlement = settle(entries, pack);
  const standing = await standingAt(scope, holder.point, connection?.data);
  const keptCutFor = sellerHolding(connection?.data, holder.point, contract, today);
  const { round = 0, ...known } = stored?.data ?? {};
  const facts = {
    today,
    pack,
    ...holder,
    known: stored && (known as Case),
    overdue: overdueOn(today, settlement, account),
    unpaidIds: idsOf(settlement.open),
    entries,
    keptCutFor,
    leftCutOn: keptCutFor ? undefined : unendedCuts(connection?.data, contractId)[0]?.cutOn,
    inheritedCutOn:
      standing.state === 'cut' && cutUnder(standing) !== contractId ? standing.since : undefined,
  };
  return { facts, stored, round, connection, standing };
}

/** A case as its facts have it now, and the way to record a step in it. */
export async function caseFile(books: Books, contractId: string) {
  const { facts, stored, round, connection, standing } = await factsOf(books, contractId);
  const { contract, keptCutFor, today, known: recorded } = facts;
  const eic = contract.meteringPointEic;
  const taskIn = (known: Case | undefined) => {
    const task = taskOf(known, facts);
    return task && { ...task, contractId, eic, round };
  };
  const task = taskIn(recorded);

  return {
    ...facts,
    known: caseNow(facts),
    recorded,
    task,
    standing,
    revision: stored?.revision,
    /** While a seller's cut or another contract's stands, the point stays cut off whatever this case says. */
    switchTo(state: State, on: Day): void {
      const isKeptCut = keptCutFor ?? facts.inheritedCutOn;
      const change = { contractId, eic, state, day: on };
      const { write, event } = connectionStep(connection, isKeptCut ? { ...change, state: 'cut' } : change);
      books.add(write);
      if (!isKeptCut) books.announce(event);
    },
    /** Its task comes and goes with it. `doneOn` is for a reconnection. */
    async record(step: Case, doneOn?: Day): Promise<Case> {
      const next = caseNow({ ...facts, known: step })!;
      const nextTask = taskIn(next);
      const isNew = task?.about !== nextTask?.about;
      const nextRound = task && isNew ? round + 1 : round;
      if (task && isNew) books.announce(...taskEnded(task, today, doneOn));
      if (nextTask && isNew) books.announce(...taskBegun({ ...nextTask, round: nextRound }, today));
      books.add(replace(cases.key(contractId), stored, { ...next, round: nextRound || undefined }));
      await books.change(contract.customerId, ({ caseIds = [] }) => ({
        caseIds: [...caseIds.filter((id) => id !== contractId), ...(isOpen(next.status) ? [contractId] : [])],
      }));
      return next;
    },
  };
}

export type CaseFile = Awaited<ReturnType<typeof caseFile>>;
