import type { Contract } from '../../facts/contracts/contract.ts';
import { endWithoutHeirFrom } from '../../facts/contracts/ending.ts';
import { contractOn } from '../../facts/contracts/tenure.ts';
import type { ReadingWarning } from '../../facts/readings/lateness.ts';
import { allowsWarning, lateMonths } from '../../facts/readings/lateness.ts';
import { readingDueOn } from '../../facts/readings/record.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import type { Day } from '../../values/time/days.ts';
import { lastDayOf } from '../../values/time/days.ts';
import type { CheckFacts } from './check-month.ts';
import type { Finding } from './finding.ts';
import { et } from './finding.ts';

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
  const finding = (detail: string, detailEt: string): Finding[] => [
    {
      kind: 'late-readings',
      detail: `${detail} (clause ${rule.clause})`,
      detailEt: `${detailEt} (tüüptingimuste p ${rule.clause})`,
    },
  ];
  if (!sentOn && allowsWarning(late, rule))
    return finding(
      `readings were late or missing for ${late.join(', ')}, so the customer may be warned of a remote meter`,
      `näit on hilinenud korduvalt (${late.map(et.month).join(', ')}) ja klienti võib hoiatada kauglugemisseadme eest`,
    );
  if (!sentOn || readingDueOn(lastDayOf(facts.month), pack)! <= sentOn) return [];
  return finding(
    `the reading is late again after the warning of ${sentOn}, so a remote meter may be fitted at the customer's cost`,
    `näit hilines ka pärast ${et.day(sentOn)} hoiatust ja kliendi kulul võib paigaldada kauglugemisseadme`,
  );
}

function noHeir(contract: Contract, { today }: Facts, pack: Pack): Finding[] {
  const from = endWithoutHeirFrom(contract, pack);
  if (!from || today < from || contract.ending) return [];
  return [
    {
      kind: 'no-heir',
      detail: `the customer died on ${contract.holderDiedOn}, and with no heir or owner the contract may be ended from ${from}`,
      detailEt: `klient suri ${et.day(contract.holderDiedOn!)} ning pärija ja omaniku puudumisel võib lepingu lõpetada alates ${et.day(from)}`,
    },
  ];
}
