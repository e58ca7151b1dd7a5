import type { Assessment } from '../../facts/unlawful-use.ts';
import { capitalized } from '../../values/format.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Message } from '../../values/messages/message.ts';
import { joined, say } from '../../values/messages/message.ts';
import { worded } from '../../values/messages/words.ts';
import type { Grounds, PricedLine } from '../rating/line.ts';
import { breachSaid, breachSentence } from './breach.ts';
import { daysSaid, periodSaid, unitName } from './measures.ts';

const MAX_READING_DAYS = 4;

const CORRECTION_REASONS = {
  quantity: 'basis.quantityChanged',
  amount: 'basis.factsChanged',
  'not-due': 'basis.noLongerDue',
  late: 'basis.notBilledBefore',
} as const;

/** Why a line is on the invoice: the clause or act, the price list, and the data or outage behind it. */
export function basisOf(line: PricedLine, language: Language): string {
  const { outage } = line.grounds;
  const basis = shortBasisOf(line, language);
  return outage ? `${breachSentence(outage, language)} ${basis}` : basis;
}

/** The same without the outage's story, for a page that tells it elsewhere. */
export const shortBasisOf = ({ grounds }: PricedLine, language: Language) =>
  `${capitalized(worded(joined(phrasesOf(grounds), '; '), language))}.`;

/** The messages that `basisOf` is made of. */
export const basisParts = ({ grounds }: PricedLine): Message[] => [
  ...(grounds.outage ? [breachSaid(grounds.outage)] : []),
  ...phrasesOf(grounds),
];

function phrasesOf(grounds: Grounds): Message[] {
  const { source, priceList, correction, cancellation } = grounds;
  return [
    cancellation && say('basis.cancellation', cancellation),
    correction &&
      say('basis.correction', {
        invoices: correction.invoices,
        reason: say(CORRECTION_REASONS[correction.reason]),
        rightAmount: correction.rightAmount,
        billedAmount: correction.billedAmount,
      }),
    correction?.pastReachBecause && say('basis.pastReach', { reason: correction.pastReachBecause }),
    say('basis.source', { source }),
    priceList && say('basis.priceList', priceList),
    grounds.confidence === 'illustrative' && say('basis.illustrative'),
    ...feePhrases(grounds),
    ...dataPhrases(grounds),
    ...pricePhrases(grounds),
    ...claimPhrases(grounds),
  ].filter((phrase) => typeof phrase === 'object');
}

function feePhrases(grounds: Grounds) {
  const { fuseA, shareA, flat, overTable, listedFuseA, dueBecause, part, times } = grounds.fee ?? {};
  return [
    fuseA && say('basis.fuse', { fuseA }),
    shareA && say('basis.fuseShare', { shareA }),
    flat && say('basis.flatFee'),
    overTable && say('basis.overFuseTable', overTable),
    listedFuseA && say('basis.listedFuse', { fuseA: listedFuseA }),
    dueBecause && say(dueBecause === 'large-fuse' ? 'basis.dueForLargeFuse' : 'basis.dueForLowUse'),
    part && say('basis.partOfMonth', { ...part, period: periodSaid(grounds) }),
    times && say('basis.monthlyFees', { times }),
  ];
}

function dataPhrases(grounds: Grounds) {
  const { data, gas } = grounds;
  if (!data) return [];
  const { readingDays, stored, building, estimatedKwh: kwh } = data;
  const period = periodSaid(grounds);
  return [
    data.unmetered
      ? say('basis.unmetered', { period })
      : (!readingDays || data.imports.length > 0) && say('basis.meterData', { period }),
    readingDays &&
      say('basis.readings', {
        days:
          readingDays.length > MAX_READING_DAYS
            ? say('basis.period', { firstDay: readingDays[0]!, lastDay: readingDays.at(-1)! })
            : daysSaid(readingDays),
      }),
    gas && say('basis.gasConversion', gas),
    data.nettedUnder && say('basis.netted', { under: data.nettedUnder }),
    building && say('basis.buildingShare', building),
    kwh &&
      (data.replacedUnder
        ? say('basis.faultyMeter', { kwh, under: data.replacedUnder })
        : say('basis.estimated', { kwh, under: data.estimatedUnder! })),
    stored && say('basis.stored', stored),
  ];
}

function pricePhrases({ peak, block, exchange, voltage }: Grounds) {
  return [
    peak && say('basis.peak', { kw: peak.kw, at: peak.at }),
    peak?.allowedKw && say('basis.allowedPower', { kw: peak.allowedKw }),
    peak?.priceTimes && say('basis.excessPrice', { times: peak.priceTimes }),
    voltage && say('basis.voltage', { percent: voltage.percent, fees: voltage.of }),
    block &&
      (block.upToM3 ? say('basis.block', { ...block, upToM3: block.upToM3 }) : say('basis.lastBlock', block)),
    exchange && say('basis.exchangePrice', exchange),
  ];
}

function claimPhrases(grounds: Grounds) {
  const { interest, oneOff, firstDay: day } = grounds;
  return [
    interest && say('basis.interest', { ...interest, period: periodSaid(grounds) }),
    oneOff && (oneOff.assessment ? assessmentPhrase(oneOff.assessment) : say('basis.day', { day })),
    oneOff?.note && say('basis.note', { note: oneOff.note }),
  ];
}

function assessmentPhrase(assessment: Assessment): Message {
  const { unit, assessed, deducted, energyCentsPerKwh: centsPerKwh } = assessment;
  const { load = '', hoursPerDay = '', squareMm = '' } = assessment;
  const method = {
    load: say(unit === 'kWh' ? 'basis.byLoad' : 'basis.byFlow', { load, hoursPerDay }),
    conductor: say('basis.byConductor', { squareMm }),
    metered: say('basis.byMeter'),
    quantity: say('basis.asFound'),
  }[assessment.method];
  const place = { eic: assessment.meteringPointEic, period: periodSaid(assessment) };
  const use = say('basis.assessed', { ...place, assessed, deducted, unit: unitName(unit), method });
  return centsPerKwh ? say('basis.assessedWithEnergy', { use, centsPerKwh }) : use;
}
