const en = {
  invoice: 'Invoice',
  'credit-note': 'Credit note',
  sandbox: 'A sample from a test environment. Do not pay it.',
  estimated: 'Part of the use is estimated.',
  cancels: (number: string) => `Cancels invoice ${number}.`,
  customer: (name: string) => `Joint invoice for the customer ${name}.`,
  earlierDebt: (sum: string) => `Earlier debt, not included in this invoice: ${sum}.`,
  energySale: (energy: string, network: string, fees: string, other?: string) =>
    `Without VAT: energy ${energy}, network fees ${network}, state fees and excise ${fees}${other ? `, other charges ${other}` : ''}.`,
  newPrices: (day: string) => `A new price list starts on ${day}.`,
  credited: 'There is nothing to pay. The sum is credited to your account.',
  meteringPoint: 'Metering point',
  basis: 'Basis',
  prepaid: 'Covered by prepayment',
  rounding: 'Rounding',
  untaxed: 'Not subject to VAT',
  month: 'month',
  piece: 'pc',
};

const et: typeof en = {
  invoice: 'Arve',
  'credit-note': 'Kreeditarve',
  sandbox: 'Testkeskkonna näidis. Ärge seda tasuge.',
  estimated: 'Osa tarbimisest on prognoositud.',
  cancels: (number) => `Tühistab arve ${number}.`,
  customer: (name) => `Ühisarve, klient ${name}.`,
  earlierDebt: (sum) => `Varasem võlg, mis ei sisaldu selles arves: ${sum}.`,
  energySale: (energy, network, fees, other) =>
    `Käibemaksuta: elekter ${energy}, võrgutasud ${network}, riiklikud tasud ja aktsiis ${fees}${other ? `, muud tasud ${other}` : ''}.`,
  newPrices: (day) => `Uus hinnakiri jõustub ${day}.`,
  credited: 'Tasuda ei ole vaja. Summa jääb teie kontole ettemaksuks.',
  meteringPoint: 'Mõõtepunkt',
  basis: 'Alus',
  prepaid: 'Kaetud ettemaksuga',
  rounding: 'Ümardus',
  untaxed: 'Ei ole käibemaksuga maksustatav',
  month: 'kuu',
  piece: 'tk',
};

export const WORDS = { et, en };
