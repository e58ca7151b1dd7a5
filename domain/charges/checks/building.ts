import type { Building } from '../../facts/contracts/building.ts';
import { apartmentsOn } from '../../facts/contracts/building.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import { contractOn, isHeldOn } from '../../facts/contracts/tenure.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { totalOf, wholeMonth } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText, sum } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { lastDayOf } from '../../values/time/days.ts';
import { factOn } from '../../values/time/history.ts';
import type { BuildingDifference } from '../rating/building-difference.ts';
import { emptyDaysOf } from '../rating/building-difference.ts';
import type { Finding } from './finding.ts';

interface Facts {
  building: Building;
  month: Month;
  /** Its apartments and main meters. */
  points: ReadonlyMap<string, { contracts: readonly Contract[] }>;
}

const contractAt = ({ points, month }: Facts, eic = '') =>
  contractOn(points.get(eic)?.contracts, lastDayOf(month));

/** What is listed at a building's main meter. */
export function checkMainMeter(
  facts: Facts & { eic: string; usage?: MonthUsage; differences: readonly BuildingDifference[] },
  pack: Pack,
): Finding[] {
  return [...facts.differences.flatMap(deficit), ...empty(facts, pack), ...exported(facts, pack)];
}

function deficit({ wholeWh }: BuildingDifference): Finding[] {
  if (wholeWh >= 0) return [];
  return [{ kind: 'building-deficit', detail: say('finding.buildingDeficit', { kwh: kiloText(-wholeWh) }) }];
}

function empty({ building, month, points, eic }: Facts & { eic: string }, pack: Pack): Finding[] {
  const [day] = emptyDaysOf(building, month, points, pack).filter(
    (one) => factOn(building.history, one).mainMeterEic === eic,
  );
  if (!day) return [];
  const { clause } = termsOn(pack, day).buildingDifference!.endsWhenEmpty!;
  const isHeld = isHeldOn(points.get(eic)!.contracts, day);
  const code = isHeld ? 'finding.emptyBuildingOnOwnPackage' : 'finding.emptyBuildingNeedsContract';
  return [{ kind: 'building-empty', detail: say(code, { day, clause }) }];
}

/** The rule, unless the building's own contract has terms of production. */
function generationRule(facts: Facts, pack: Pack) {
  const end = lastDayOf(facts.month);
  const isAgreed = contractAt(facts, factOn(facts.building.history, end).mainMeterEic)?.exportKw;
  const rule = termsOn(pack, end).nanoGeneration;
  return rule?.inBuilding && !isAgreed ? { ...rule.inBuilding, eachKw: rule.exportKw } : undefined;
}

function exported({ usage, ...facts }: Facts & { usage?: MonthUsage }, pack: Pack): Finding[] {
  const rule = generationRule(facts, pack);
  const wh = usage ? totalOf(usage.exportWh, wholeMonth(usage)) : 0;
  if (!rule || wh === 0) return [];
  const detail = say('finding.buildingExported', { kwh: kiloText(wh), clause: rule.clause });
  return [{ kind: 'building-generation', detail }];
}

/** All of a building's nano-generation counts together. It is listed once: at the main meter, or else at the first plant. */
export function checkGeneration(facts: Facts & { eic: string }, pack: Pack): Finding[] {
  const rule = generationRule(facts, pack);
  if (!rule) return [];
  const end = lastDayOf(facts.month);
  const plants = apartmentsOn(facts.building, end).flatMap(({ eic }) => {
    const plant = contractAt(facts, eic)?.nanoGeneration;
    return plant ? [{ eic, kw: plant.kw ?? rule.eachKw }] : [];
  });
  const total = sum(plants.map(({ kw }) => kw));
  const listedAt = factOn(facts.building.history, end).mainMeterEic ?? plants[0]?.eic;
  if (facts.eic !== listedAt || total.lessThanOrEqualTo(rule.upToKw)) return [];
  const { upToKw, clause } = rule;
  const detail = say('finding.buildingOverGenerationLimit', { kw: total.toFixed(), upToKw, clause });
  return [{ kind: 'building-generation', detail }];
}
