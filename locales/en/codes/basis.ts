export default {
  'basis.allowedPower': 'the contract allows {kw, number}\u00a0kW',
  'basis.asFound': 'as found',
  'basis.assessed':
    "{eic}, {period}: {assessed, number}\u00a0{unit} {method}, less {deducted, number}\u00a0{unit} that is billed already, at each month's prices",
  'basis.assessedWithEnergy': '{use}, the energy at {centsPerKwh, number}\u00a0c/kWh',
  'basis.block':
    "the year's block from {aboveM3, number}\u00a0m³ to {upToM3, number}\u00a0m³, with {earlierM3, number}\u00a0m³ used before",
  'basis.buildingShare':
    "includes {kwh, number}\u00a0kWh of the {differenceKwh, number}\u00a0kWh by which the building's main meter exceeds its apartments ({under})",
  'basis.byConductor': 'by a conductor of {squareMm, number}\u00a0mm²',
  'basis.byFlow': 'by a load of {load, number}\u00a0m³/h for {hoursPerDay, number} hours a day',
  'basis.byLoad': 'by a load of {load, number}\u00a0kW for {hoursPerDay, number} hours a day',
  'basis.byMeter': 'by the meter',
  'basis.cancellation': 'cancels invoice {invoice} ({reason})',
  'basis.clause': 'standard terms, clause {clause}',
  'basis.clauses': 'standard terms, clauses {clauses}',
  'basis.correction':
    'correction of invoice {invoices}, as {reason}: {rightAmount, number, euros} was due and {billedAmount, number, euros} was billed',
  'basis.day': '{day, date}',
  'basis.dueForLargeFuse': 'due because of the size of the fuse',
  'basis.dueForLowUse': "due because last year's use was low",
  'basis.estimated': '{kwh, number}\u00a0kWh of it estimated ({under})',
  'basis.excessPrice': '{times, number} times the kW price for each kW over that',
  'basis.exchangePrice':
    'the weighted exchange price of {weightedCentsPerKwh, number}\u00a0c/kWh and a margin of {marginCentsPerKwh, number}\u00a0c/kWh, published on {publishedOn, date}',
  'basis.factsChanged': 'the facts behind the sum have changed',
  'basis.faultOutage': 'A {commodity, select, gas {gas} other {power}} cut caused by a fault',
  'basis.faultyMeter': '{kwh, number}\u00a0kWh of it calculated, as the meter was faulty ({under})',
  'basis.feeReduced':
    '{breach} We have therefore reduced your network fee by {sum}. You do not need to do anything.',
  'basis.flatFee': "the apartments' flat fee",
  'basis.forceMajeureOutage': 'A {commodity, select, gas {gas} other {power}} cut caused by force majeure',
  'basis.fuse': 'fuse {fuseA} A',
  'basis.fuseShare': "a share of {shareA, number}\u00a0A of the building's fuse",
  'basis.gasConversion':
    '{meteredM3, number}\u00a0m³ by the meter is {standardM3, number}\u00a0m³ at standard conditions ({under}), or {kwh, number}\u00a0kWh',
  'basis.illustrative': 'an illustrative price',
  'basis.interest':
    '{percentPerDay, number}% a day on the unpaid principal of invoice {invoice}, {period}: {soFar, number, euros} so far, of which {billed, number, euros} was billed before',
  'basis.lastBlock':
    "the year's block above {aboveM3, number}\u00a0m³, with {earlierM3, number}\u00a0m³ used before",
  'basis.limitAfterEvent': '{limit} from the end of the event ({countedFrom, time})',
  'basis.limitBroken':
    '{outage} began on {startedAt, time} and ended on {endedAt, time}. It lasted {lasted}, which is {over} over the limit of {limit}.',
  'basis.listedFuse': 'priced as the next listed size, {fuseA} A',
  'basis.meterData': 'meter data for {period}',
  'basis.monthlyFees': '{times, number} monthly fees',
  'basis.netted': 'net of export in each interval ({under})',
  'basis.noLongerDue': 'this no longer applies',
  'basis.notBilledBefore': 'this was not on the earlier invoice',
  'basis.note': '{note}',
  'basis.overFuseTable': '{times, number} times the fee for {fuseA} A',
  'basis.partOfMonth': '{days}/{of} of the fee, for {period}',
  'basis.pastReach': 'an old month is corrected because: {reason}',
  'basis.peak': 'highest hourly mean {kw, number}\u00a0kW on {at, time}',
  'basis.period': '{firstDay, date} – {lastDay, date}',
  'basis.plannedOutage': 'A planned {commodity, select, gas {gas} other {power}} cut',
  'basis.priceList': 'package {packageName} in the price list of {from, date}',
  'basis.quantityChanged': 'the quantity has changed',
  'basis.readings': 'meter readings of {days}',
  'basis.source': '{source}',
  'basis.stored': 'less {kwh, number}\u00a0kWh stored and given back ({under})',
  'basis.sumByFuse': '{amount, number, euros} ({fuseA} A × {eur, number, euros})',
  'basis.sumByPower': '{amount, number, euros} ({kw, number}\u00a0kW × {eur, number, euros})',
  'basis.unmetered': 'no meter: the capacity times the hours of use, for {period}',
  'basis.voltage':
    'the voltage did not meet the standard, so {percent, number}% of the network fees of {fees, number, euros} is taken off',
  'basis.yearlyLimitBroken':
    'In {year}, {outages} {cause, select, planned {planned {outages, plural, one {cut} other {cuts}}} other {{outages, plural, one {cut} other {cuts}} caused by faults}} lasted {lasted} in all, which is {over} over the yearly limit of {limit}.',
} as const;
