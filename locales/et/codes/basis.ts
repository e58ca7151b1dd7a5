export default {
  'basis.allowedPower': 'leping lubab {kw, number}\u00a0kW',
  'basis.asFound': 'tuvastatu järgi',
  'basis.assessed':
    '{eic}, {period}: {assessed, number}\u00a0{unit} {method}, millest on maha arvatud juba arveldatud {deducted, number}\u00a0{unit}, iga kuu hindadega',
  'basis.assessedWithEnergy': '{use}, energia hinnaga {centsPerKwh, number}\u00a0senti/kWh',
  'basis.block':
    'aastakoguse aste {aboveM3, number}\u00a0m³ kuni {upToM3, number}\u00a0m³, varem tarbitud {earlierM3, number}\u00a0m³',
  'basis.buildingShare':
    'sisaldab {kwh, number}\u00a0kWh maja peaarvesti ja korterite koguste vahest {differenceKwh, number}\u00a0kWh ({under})',
  'basis.byConductor': 'juhtme ristlõike {squareMm, number}\u00a0mm² järgi',
  'basis.byFlow': 'võimsuse {load, number}\u00a0m³/h ja ööpäevase {hoursPerDay, number} kasutustunni järgi',
  'basis.byLoad': 'võimsuse {load, number}\u00a0kW ja ööpäevase {hoursPerDay, number} kasutustunni järgi',
  'basis.byMeter': 'arvesti järgi',
  'basis.cancellation': 'tühistab arve {invoice} ({reason})',
  'basis.clause': 'tüüptingimuste p {clause}',
  'basis.clauses': 'tüüptingimuste p {clauses}',
  'basis.correction':
    'arve {invoices} parandus, sest {reason}: õige summa on {rightAmount, number, euros}, arvel oli {billedAmount, number, euros}',
  'basis.day': '{day, date}',
  'basis.dueForLargeFuse': 'tasu rakendub peakaitsme suuruse tõttu',
  'basis.dueForLowUse': 'tasu rakendub eelmise aasta vähese tarbimise tõttu',
  'basis.estimated': 'sellest {kwh, number}\u00a0kWh on prognoositud ({under})',
  'basis.excessPrice': 'iga ületanud kW eest {times, number}-kordne kilovatitasu',
  'basis.exchangePrice':
    'kaalutud keskmine börsihind {weightedCentsPerKwh, number}\u00a0senti/kWh ja marginaal {marginCentsPerKwh, number}\u00a0senti/kWh, avaldatud {publishedOn, date}',
  'basis.factsChanged': 'summa alusandmed on muutunud',
  'basis.faultOutage': 'Rikkest tingitud {commodity, select, gas {gaasikatkestus} other {elektrikatkestus}}',
  'basis.faultyMeter': 'sellest {kwh, number}\u00a0kWh on arvesti rikke tõttu arvutatud ({under})',
  'basis.feeReduced':
    '{breach} Seetõttu vähendasime teie võrgutasu {sum} võrra. Te ei pea selleks midagi tegema.',
  'basis.flatFee': 'korteri kuutasu',
  'basis.forceMajeureOutage':
    'Vääramatust jõust tingitud {commodity, select, gas {gaasikatkestus} other {elektrikatkestus}}',
  'basis.fuse': 'peakaitse {fuseA} A',
  'basis.fuseShare': 'maja peakaitsme jaotatud osa {shareA, number}\u00a0A',
  'basis.gasConversion':
    'arvesti järgi {meteredM3, number}\u00a0m³ on leppetingimustel {standardM3, number}\u00a0m³ ({under}) ehk {kwh, number}\u00a0kWh',
  'basis.illustrative': 'näitlik hind',
  'basis.interest':
    '{percentPerDay, number}% päevas arve {invoice} tasumata põhivõlalt, {period}: seni kokku {soFar, number, euros}, sellest varem arvel {billed, number, euros}',
  'basis.lastBlock':
    'aastakoguse aste üle {aboveM3, number}\u00a0m³, varem tarbitud {earlierM3, number}\u00a0m³',
  'basis.limitAfterEvent': '{limit} sündmuse lõpust ({countedFrom, time})',
  'basis.limitBroken':
    '{outage} algas {startedAt, time} ja lõppes {endedAt, time}. See kestis {lasted}, lubatud on {limit}: piir ületati {over} võrra.',
  'basis.listedFuse': 'hind loetelu järgmise suuruse ({fuseA} A) järgi',
  'basis.meterData': 'mõõteandmed {period}',
  'basis.monthlyFees': '{times, number} kuutasu',
  'basis.netted': 'võrku antud kogus on igas mõõteperioodis maha arvatud ({under})',
  'basis.noLongerDue': 'seda enam ei rakendata',
  'basis.notBilledBefore': 'see jäi varasemalt arvelt välja',
  'basis.note': '{note}',
  'basis.overFuseTable': '{times, number}-kordne {fuseA} A kuutasu',
  'basis.partOfMonth': '{days}/{of} kuutasust ajavahemiku {period} eest',
  'basis.pastReach': 'vana perioodi parandamise põhjus: {reason}',
  'basis.peak': 'suurim tunnikeskmine võimsus {kw, number}\u00a0kW oli {at, time}',
  'basis.period': '{firstDay, date} – {lastDay, date}',
  'basis.plannedOutage': 'Plaaniline {commodity, select, gas {gaasikatkestus} other {elektrikatkestus}}',
  'basis.priceList': 'pakett {packageName}, hinnakiri alates {from, date}',
  'basis.quantityChanged': 'kogus on muutunud',
  'basis.readings': 'arvesti näidud {days}',
  'basis.source': '{source}',
  'basis.stored': 'maha on arvatud salvestatud ja võrku tagasi antud {kwh, number}\u00a0kWh ({under})',
  'basis.sumByFuse': '{amount, number, euros} ({fuseA} A × {eur, number, euros})',
  'basis.sumByPower': '{amount, number, euros} ({kw, number}\u00a0kW × {eur, number, euros})',
  'basis.unmetered': 'arvestita: läbilaskevõime korda kasutustunnid, {period}',
  'basis.voltage':
    'pinge ei vastanud standardile, seega on võrgutasudest {fees, number, euros} maha arvatud {percent, number}%',
  'basis.yearlyLimitBroken':
    '{year}. aastal kestsid {cause, select, planned {plaanilised katkestused} other {riketest tingitud katkestused}} (arv: {outages}) kokku {lasted}, aastas on lubatud {limit}: piir ületati {over} võrra.',
};
