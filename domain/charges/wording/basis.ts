import type { Assessment } from '../../facts/unlawful-use.ts';
import { capitalized, formatsFor } from '../../values/format.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Grounds, PricedLine } from '../rating/line.ts';
import { BASIS_WORDS } from './basis-words.ts';
import { breachSentence } from './breach.ts';

/** Why a line is on the invoice: the clause or act, the price list, and the data or outage behind it. */
export function basisOf(line: PricedLine, language: Language): string {
  const { outage } = line.grounds;
  const parts = [outage && breachSentence(outage, language), shortBasisOf(line, language)];
  return parts.filter(Boolean).join(' ');
}

/** The same without the outage's story, for a page that tells it elsewhere. */
export function shortBasisOf({ grounds }: PricedLine, language: Language): string {
  const words = BASIS_WORDS[language];
  const { day, euros } = formatsFor(language);
  const { priceList, correction, cancellation } = grounds;
  const parts = [
    cancellation && words.cancellation(cancellation.invoice, cancellation.reason),
    correction &&
      words.correction(
        correction.invoices.join(', '),
        words.reasons[correction.reason],
        euros(correction.rightAmount),
        euros(correction.billedAmount),
      ),
    correction?.pastReachBecause && words.pastReach(correction.pastReachBecause),
    grounds.source[language],
    priceList && words.priceList(priceList.packageName, day(priceList.from)),
    grounds.confidence === 'illustrative' && words.illustrative,
    ...feePhrases(grounds, language),
    ...dataPhrases(grounds, language),
    ...pricePhrases(grounds, language),
    ...claimPhrases(grounds, language),
  ];
  return `${capitalized(parts.filter(Boolean).join('; '))}.`;
}

function feePhrases({ fee = {}, firstDay, lastDay }: Grounds, language: Language) {
  const words = BASIS_WORDS[language];
  const { amount, period, number } = formatsFor(language);
  return [
    fee.fuseA && words.fuse(fee.fuseA),
    fee.shareA && words.share(amount(fee.shareA, 'A')),
    fee.flat && words.flat,
    fee.overTable && words.overTable(number(fee.overTable.times), fee.overTable.fuseA),
    fee.listedFuseA && words.listedFuse(fee.listedFuseA),
    fee.dueBecause && words[fee.dueBecause],
    fee.part && words.part(fee.part.days, fee.part.of, period({ firstDay, lastDay })),
    fee.times && words.times(number(fee.times)),
  ];
}

function dataPhrases({ data, gas, ...days }: Grounds, language: Language) {
  if (!data) return [];
  const words = BASIS_WORDS[language];
  const { amount, day, period } = formatsFor(language);
  const { readingDays, stored, building } = data;
  const kwh = (value: string) => amount(value, 'kWh');
  return [
    data.unmetered
      ? words.unmetered(period(days))
      : (!readingDays || data.imports.length > 0) && words.data(period(days)),
    readingDays &&
      words.readings(
        readingDays.length > 4
          ? `${day(readingDays[0]!)} – ${day(readingDays.at(-1)!)}`
          : readingDays.map(day).join(', '),
      ),
    gas &&
      words.gas(amount(gas.meteredM3, 'm³'), amount(gas.standardM3, 'm³'), kwh(gas.kwh), gas.under[language]),
    data.nettedUnder && words.netted(data.nettedUnder[language]),
    building && words.building(kwh(building.kwh), kwh(building.differenceKwh), building.under[language]),
    data.estimatedKwh &&
      (data.replacedUnder
        ? words.replaced(kwh(data.estimatedKwh), data.replacedUnder[language])
        : words.estimated(kwh(data.estimatedKwh), data.estimatedUnder![language])),
    stored && words.stored(kwh(stored.kwh), stored.under[language]),
  ];
}

function pricePhrases({ peak, block, exchange, voltage }: Grounds, language: Language) {
  const words = BASIS_WORDS[language];
  const { amount, day, euros, number, time } = formatsFor(language);
  const m3 = (value: string | number) => amount(String(value), 'm³');
  const cents = (value: string) => amount(value, words.cents);
  return [
    peak && words.peak(amount(peak.kw, 'kW'), time(peak.at)),
    peak?.allowedKw && words.allowed(amount(peak.allowedKw, 'kW')),
    peak?.priceTimes && words.priceTimes(number(peak.priceTimes)),
    voltage && words.voltage(number(voltage.percent), euros(voltage.of)),
    block && words.block(m3(block.aboveM3), block.upToM3 ? m3(block.upToM3) : undefined, m3(block.earlierM3)),
    exchange &&
      words.exchange(
        cents(exchange.weightedCentsPerKwh),
        cents(exchange.marginCentsPerKwh),
        day(exchange.publishedOn),
      ),
  ];
}

function claimPhrases({ interest, oneOff, ...days }: Grounds, language: Language) {
  const { day, euros, number, period } = formatsFor(language);
  return [
    interest &&
      BASIS_WORDS[language].interest(
        number(interest.percentPerDay),
        interest.invoice,
        period(days),
        euros(interest.soFar),
        euros(interest.billed),
      ),
    oneOff && (oneOff.assessment ? assessmentPhrase(oneOff.assessment, language) : day(days.firstDay)),
    oneOff?.note,
  ];
}

function assessmentPhrase(assessment: Assessment, language: Language): string {
  const words = BASIS_WORDS[language];
  const { amount, number, period } = formatsFor(language);
  const { method, unit, load = '', hoursPerDay = '', squareMm = '', energyCentsPerKwh } = assessment;
  const how = {
    load: words.byLoad(amount(load, unit === 'kWh' ? 'kW' : 'm³/h'), number(hoursPerDay)),
    conductor: words.byConductor(amount(squareMm, 'mm²')),
    metered: words.byMeter,
    quantity: words.byFinding,
  }[method];
  const place = `${assessment.meteringPointEic}, ${period(assessment)}`;
  const quantities = words.assessed(
    amount(assessment.assessed, unit),
    how,
    amount(assessment.deducted, unit),
  );
  const energy = energyCentsPerKwh ? `, ${words.energyAt(amount(energyCentsPerKwh, words.cents))}` : '';
  return `${place}: ${quantities}${energy}`;
}
