import type { Contract } from '../../facts/contracts/contract.ts';
import { endWithoutHeirFrom } from '../../facts/contracts/ending.ts';
import { contractOn } from '../../facts/contracts/tenure.ts';
import type { ReadingWarning } from '../../facts/readings/lateness.ts';
import { allowsWarning, lateMonths } from '../../facts/readings/lateness.ts';
import { readingDueOn } from '../../facts/readings/record.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { lastDayOf } from '../../values/time/days.ts';
import { monthsSaid } from '../wording/measures.ts';
import type { CheckFacts } from './check-month.ts';
import type { Finding } from './finding.ts';

type Facts = CheckFacts & { today: Day; warnings: ReadonlyMap<string, ReadingWarning> };

/** What the terms now let the operator do about the contract that runs at the month's end. */
export function checkContract(facts: Facts, pack: Pack): Finding[] {
  const contract = contractOn(facts.contracts, lastDayOf(facts.month));
  return contract ? [...lateReadings(contract, facts, pack), ...noHeir(contract, facts, pack)] : [];
}

function lateReadings(contract: Contract, facts: Facts, pack: Pack): Finding[] {
  const rule = termsOn(pack, facts.today).lateReadings;
  const late = rule ? lateMonths(contract, facts, pack) : [];
  if (!rule || !late.includes(facts.month)) return [];
  const { sentOn } = facts.warnings.get(contract.id) ?? {};
  const { clause } = rule;
  if (!sentOn && allowsWarning(late, rule))
    return [
      { kind: 'late-readings', detail: say('finding.lateReadings', { months: monthsSaid(late), clause }) },
    ];
  if (!sentOn || readingDueOn(lastDayOf(facts.month), pack)! <= sentOn) return [];
  return [{ kind: 'late-readings', detail: say('finding.lateAfterWarning', { sentOn, clause }) }];
}

function noHeir(contract: Contract, { today }: Facts, pack: Pack): Finding[] {
  const from = endWithoutHeirFrom(contract, pack);
  if (!from || today < from || contract.ending) return [];
  return [{ kind: 'no-heir', detail: say('finding.noHeir', { diedOn: contract.holderDiedOn!, from }) }];
}
