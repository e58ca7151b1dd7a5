import type { Contract } from '../../facts/contracts/contract.ts';
import type { Connection } from '../../facts/contracts/metering-point.ts';
import type { Offer } from '../../facts/contracts/packages.ts';
import { listedFuse } from '../../facts/contracts/packages.ts';
import { lineName } from '../../terms/charge-names.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { MonthlyFee } from '../../terms/pack/prices.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import { AGREED_CAPACITY, TEMPORARY_USE, transmissionName } from '../rating/line-names.ts';

/** One price, as a customer reads it in a list. */
export interface Figure {
  name: Translated;
  value: string;
  unit: 'c/kWh' | 'c/kvarh' | '€/m³' | '€/kW' | '€/A' | '€';
}

const figure = (name: Translated, value: string | undefined, unit: Figure['unit']): Figure[] =>
  value ? [{ name, value, unit }] : [];
const qualified = (name: Translated, qualifier: Message) => translatedOf([name, qualifier]);

const MARGIN = translatedOf(say('change.margin'));

/** The prices of a list that bear on one contract. */
export function figuresOf(
  { list, prices }: Offer,
  contract: Contract,
  connection: Connection,
  pack: Pack,
): Figure[] {
  const { transmission, gasBlocks = [], monthlyFee, capacity, reactiveCentsPerKvarh: reactive } = prices;
  const isElectricity = connection.commodity === 'electricity';
  const oldVoltage = connection.oldVoltageNoticeOn ? list.voltage220Fee : undefined;
  const isTemporary = (contract.temporaryUntil ?? '') >= list.from;
  return [
    ...(transmission && 'zones' in transmission
      ? Object.entries(transmission.centsPerKwh).flatMap(([zone, cents]) =>
          figure(transmissionName(pack.zoneNames[zone]), cents, 'c/kWh'),
        )
      : figure(transmissionName(), transmission?.centsPerKwh, 'c/kWh')),
    ...gasBlocks.flatMap(({ upToM3 = '…', eurPerM3 }, index) => {
      const range = say('change.gasBlock', { from: gasBlocks[index - 1]?.upToM3 ?? 0, to: upToM3 });
      return figure(qualified(lineName('gas-network'), range), eurPerM3, '€/m³');
    }),
    ...(monthlyFee ? monthlyFigures(monthlyFee, connection) : []),
    ...figure(lineName('capacity-fee'), capacity?.eurPerUsedKw, '€/kW'),
    ...figure(
      qualified(AGREED_CAPACITY, say('change.aboveKw', { kw: capacity?.agreed?.aboveKw ?? 0 })),
      capacity?.agreed?.eurPerKw,
      '€/kW',
    ),
    ...figure(lineName('reactive-import'), reactive?.import, 'c/kvarh'),
    ...figure(lineName('reactive-export'), reactive?.export, 'c/kvarh'),
    ...figure(TEMPORARY_USE, isTemporary ? list.temporaryConnection?.centsPerKwh : undefined, 'c/kWh'),
    ...figure(lineName('voltage-220-fee'), oldVoltage?.eurPerAmpere, '€/A'),
    ...figure(
      qualified(lineName('voltage-220-fee'), say('change.apartment')),
      connection.buildingId && oldVoltage?.apartmentEur,
      '€',
    ),
    ...figure(MARGIN, isElectricity ? list.generalService?.marginCentsPerKwh : undefined, 'c/kWh'),
  ];
}

/** An apartment's share moves with its building, so it is shown the whole table. */
function monthlyFigures(fee: MonthlyFee, { fuseA = 0, buildingId }: Connection): Figure[] {
  const { fixedEur, eurPerAmpere, eurByFuseA = {}, apartmentEur, conditional } = fee;
  const name = conditional
    ? qualified(lineName('monthly-fee'), say('change.conditional'))
    : lineName('monthly-fee');
  const rows = Object.keys(eurByFuseA).filter((size) => buildingId ?? size === listedFuse(eurByFuseA, fuseA));
  return [
    ...figure(name, fixedEur, '€'),
    ...figure(qualified(name, say('change.perAmpere')), eurPerAmpere, '€'),
    ...figure(qualified(name, say('change.apartment')), buildingId && apartmentEur, '€'),
    ...rows.flatMap((size) =>
      figure(qualified(name, say('change.fuse', { amperes: size })), eurByFuseA[size], '€'),
    ),
  ];
}
