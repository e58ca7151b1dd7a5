const en = {
  priceList: (name: string, from: string) => `package ${name} in the price list of ${from}`,
  illustrative: 'an illustrative price',
  data: (period: string) => `meter data for ${period}`,
  readings: (days: string) => `meter readings of ${days}`,
  unmetered: (period: string) => `no meter: the capacity times the hours of use, for ${period}`,
  stored: (kwh: string, act: string) => `less ${kwh} stored and given back (${act})`,
  building: (kwh: string, whole: string, clause: string) =>
    `includes ${kwh} of the ${whole} by which the building's main meter exceeds its apartments (${clause})`,
  gas: (metered: string, standard: string, kwh: string, clause: string) =>
    `${metered} by the meter is ${standard} at standard conditions (${clause}), or ${kwh}`,
  block: (above: string, upTo: string | undefined, earlier: string) =>
    `the year's block ${upTo ? `from ${above} to ${upTo}` : `above ${above}`}, with ${earlier} used before`,
  exchange: (weighted: string, margin: string, day: string) =>
    `the weighted exchange price of ${weighted} and a margin of ${margin}, published on ${day}`,
  voltage: (percent: string, fees: string) =>
    `the voltage did not meet the standard, so ${percent}% of the network fees of ${fees} is taken off`,
  interest: (percent: string, invoice: string, period: string, soFar: string, billed: string) =>
    `${percent}% a day on the unpaid principal of invoice ${invoice}, ${period}: ${soFar} so far, of which ${billed} was billed before`,
  cancellation: (invoice: string, reason: string) => `cancels invoice ${invoice} (${reason})`,
  assessed: (quantity: string, how: string, deducted: string) =>
    `${quantity} ${how}, less ${deducted} that is billed already, at each month's prices`,
  byLoad: (load: string, hours: string) => `by a load of ${load} for ${hours} hours a day`,
  byConductor: (size: string) => `by a conductor of ${size}`,
  byMeter: 'by the meter',
  byFinding: 'as found',
  energyAt: (price: string) => `the energy at ${price}`,
  cents: 'c/kWh',
  share: (amperes: string) => `a share of ${amperes} of the building's fuse`,
  flat: "the apartments' flat fee",
  overTable: (times: string, fuseA: number) => `${times} times the fee for ${fuseA} A`,
  priceTimes: (times: string) => `${times} times the kW price for each kW over that`,
  pastReach: (reason: string) => `an old month is corrected because: ${reason}`,
  netted: (act: string) => `net of export in each interval (${act})`,
  estimated: (kwh: string, clause: string) => `${kwh} of it estimated (${clause})`,
  replaced: (kwh: string, clause: string) => `${kwh} of it calculated, as the meter was faulty (${clause})`,
  fuse: (fuseA: number) => `fuse ${fuseA} A`,
  listedFuse: (fuseA: number) => `priced as the next listed size, ${fuseA} A`,
  part: (days: number, of: number, period: string) => `${days}/${of} of the fee, for ${period}`,
  'large-fuse': 'due because of the size of the fuse',
  'low-use': "due because last year's use was low",
  times: (times: string) => `${times} monthly fees`,
  peak: (kw: string, at: string) => `highest hourly mean ${kw} on ${at}`,
  allowed: (kw: string) => `the contract allows ${kw}`,
  correction: (invoices: string, why: string, right: string, billed: string) =>
    `correction of invoice ${invoices}, as ${why}: ${right} was due and ${billed} was billed`,
  reasons: {
    quantity: 'the quantity has changed',
    amount: 'the facts behind the sum have changed',
    'not-due': 'this no longer applies',
    late: 'this was not on the earlier invoice',
  },
};

const et: typeof en = {
  priceList: (name, from) => `pakett ${name}, hinnakiri alates ${from}`,
  illustrative: 'näitlik hind',
  data: (period) => `mõõteandmed ${period}`,
  readings: (days) => `arvesti näidud ${days}`,
  unmetered: (period) => `arvestita: läbilaskevõime korda kasutustunnid, ${period}`,
  stored: (kwh, act) => `maha on arvatud salvestatud ja võrku tagasi antud ${kwh} (${act})`,
  building: (kwh, whole, clause) =>
    `sisaldab ${kwh} maja peaarvesti ja korterite koguste vahest ${whole} (${clause})`,
  gas: (metered, standard, kwh, clause) =>
    `arvesti järgi ${metered} on leppetingimustel ${standard} (${clause}) ehk ${kwh}`,
  block: (above, upTo, earlier) =>
    `aastakoguse aste ${upTo ? `${above} kuni ${upTo}` : `üle ${above}`}, varem tarbitud ${earlier}`,
  exchange: (weighted, margin, day) =>
    `kaalutud keskmine börsihind ${weighted} ja marginaal ${margin}, avaldatud ${day}`,
  voltage: (percent, fees) =>
    `pinge ei vastanud standardile, seega on võrgutasudest ${fees} maha arvatud ${percent}%`,
  interest: (percent, invoice, period, soFar, billed) =>
    `${percent}% päevas arve ${invoice} tasumata põhivõlalt, ${period}: seni kokku ${soFar}, sellest varem arvel ${billed}`,
  cancellation: (invoice, reason) => `tühistab arve ${invoice} (${reason})`,
  assessed: (quantity, how, deducted) =>
    `${quantity} ${how}, millest on maha arvatud juba arveldatud ${deducted}, iga kuu hindadega`,
  byLoad: (load, hours) => `võimsuse ${load} ja ööpäevase ${hours} kasutustunni järgi`,
  byConductor: (size) => `juhtme ristlõike ${size} järgi`,
  byMeter: 'arvesti järgi',
  byFinding: 'tuvastatu järgi',
  energyAt: (price) => `energia hinnaga ${price}`,
  cents: 'senti/kWh',
  share: (amperes) => `maja peakaitsme jaotatud osa ${amperes}`,
  flat: 'korteri kuutasu',
  overTable: (times, fuseA) => `${times}-kordne ${fuseA} A kuutasu`,
  priceTimes: (times) => `iga ületanud kW eest ${times}-kordne kilovatitasu`,
  pastReach: (reason) => `vana perioodi parandamise põhjus: ${reason}`,
  netted: (act) => `võrku antud kogus on igas mõõteperioodis maha arvatud (${act})`,
  estimated: (kwh, clause) => `sellest ${kwh} on prognoositud (${clause})`,
  replaced: (kwh, clause) => `sellest ${kwh} on arvesti rikke tõttu arvutatud (${clause})`,
  fuse: (fuseA) => `peakaitse ${fuseA} A`,
  listedFuse: (fuseA) => `hind loetelu järgmise suuruse (${fuseA} A) järgi`,
  part: (days, of, period) => `${days}/${of} kuutasust ajavahemiku ${period} eest`,
  'large-fuse': 'tasu rakendub peakaitsme suuruse tõttu',
  'low-use': 'tasu rakendub eelmise aasta vähese tarbimise tõttu',
  times: (times) => `${times} kuutasu`,
  peak: (kw, at) => `suurim tunnikeskmine võimsus ${kw} oli ${at}`,
  allowed: (kw) => `leping lubab ${kw}`,
  correction: (invoices, why, right, billed) =>
    `arve ${invoices} parandus, sest ${why}: õige summa on ${right}, arvel oli ${billed}`,
  reasons: {
    quantity: 'kogus on muutunud',
    amount: 'summa alusandmed on muutunud',
    'not-due': 'seda enam ei rakendata',
    late: 'see jäi varasemalt arvelt välja',
  },
};

export const BASIS_WORDS = { et, en };
