import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { termsOn } from '../../terms/rates.ts';
import { labelOf } from '../../values/messages/labels.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { BuildingFacts } from './building.ts';
import type { Contract } from './contract.ts';
import type { Connection } from './metering-point.ts';
import type { Customer } from './parties.ts';

/** A field that is stored, and that nothing will go by. It is no refusal, as programs have always been let send it. */
export interface Unused {
  field: string;
  detail: Message;
}

type Why =
  | 'noEffect.otherCommodity'
  | 'noEffect.notInTerms'
  | 'noEffect.hasMeter'
  | 'noEffect.hasNoMeter'
  | 'noEffect.onlyForPerson';

/** Each field that is given, for the first reason that holds of it. */
function unusedIn<Facts>(
  facts: Facts,
  checks: [holds: boolean, Why, ...(keyof Facts & string)[]][],
): Unused[] {
  const found = new Map<string, Message>();
  for (const [holds, why, ...fields] of checks)
    for (const field of fields)
      if (holds && facts[field] && !found.has(field)) found.set(field, say(why, { field: labelOf(field) }));
  return [...found].map(([field, detail]) => ({ field, detail }));
}

const lacks = ({ terms }: Pack, rule: keyof Terms) => terms.every((edition) => !edition[rule]);

export function unusedOfBuilding({ mainMeterEic }: BuildingFacts, pack: Pack): Unused[] {
  const unused: Unused[] = [];
  if (lacks(pack, 'apartments')) unused.push({ field: 'fuseA', detail: say('noEffect.fuseNotShared') });
  if (mainMeterEic && lacks(pack, 'buildingDifference'))
    unused.push({ field: 'mainMeterEic', detail: say('noEffect.commonUseNotBilled') });
  return unused;
}

export function unusedOfPoint(point: Connection, pack: Pack): Unused[] {
  const { commodity, metering } = point;
  const isGas = commodity === 'gas';
  return unusedIn(point, [
    [
      isGas,
      'noEffect.otherCommodity',
      'fuseA',
      'voltageKv',
      'buildingId',
      'oldVoltageNoticeOn',
      'singleSupply110kV',
    ],
    [!isGas, 'noEffect.otherCommodity', 'overpressureBar', 'capacityM3PerHour', 'compensation'],
    [lacks(pack, 'apartments') && lacks(pack, 'buildingDifference'), 'noEffect.notInTerms', 'buildingId'],
    [lacks(pack, 'oldVoltage'), 'noEffect.notInTerms', 'oldVoltageNoticeOn'],
    [!pack.standardProfiles?.[commodity], 'noEffect.notInTerms', 'expectedYearlyUse'],
    [metering !== 'none', 'noEffect.hasMeter', 'hoursOfUsePerDay'],
    [metering === 'none' && !isGas, 'noEffect.hasNoMeter', 'expectedYearlyUse', 'profile'],
  ]);
}

export function unusedOfContract(
  contract: Contract,
  { kind, commodity }: Pick<Customer, 'kind'> & Pick<Connection, 'commodity'>,
  pack: Pack,
): Unused[] {
  const { withdrawal } = termsOn(pack, contract.signedOn ?? contract.firstDay);
  return unusedIn(contract, [
    [commodity === 'gas', 'noEffect.otherCommodity', 'exportKw', 'nanoGeneration', 'storageCondition'],
    [lacks(pack, 'nanoGeneration'), 'noEffect.notInTerms', 'nanoGeneration'],
    [!pack.storage, 'noEffect.notInTerms', 'storageCondition'],
    [!withdrawal, 'noEffect.notInTerms', 'distance'],
    [kind !== 'person', 'noEffect.onlyForPerson', 'heatedHome'],
    [kind !== 'person' && withdrawal?.for === 'persons', 'noEffect.onlyForPerson', 'distance'],
  ]);
}
