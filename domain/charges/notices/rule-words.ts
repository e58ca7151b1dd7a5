import type { Terms } from '../../terms/pack/terms.ts';
import type { Formats } from '../../values/format.ts';
import type { Translated } from '../../values/messages/languages.ts';

type Rule<Name extends keyof Terms> = Name extends 'charges'
  ? NonNullable<Terms['charges']>[string]
  : NonNullable<Terms[Name]>;

interface RuleWords<Name extends keyof Terms> extends Translated {
  /** The figure that matters to a customer, where a rule has one. `days` words a count of days. */
  figure?: (rule: Rule<Name>, formats: Formats & { days: (count: number) => string }) => string;
}

/** What a mail calls a rule. One that is not here goes by its clause alone. */
export const RULE_WORDS: { [Name in keyof Terms]?: RuleWords<Name> } = {
  billing: { et: 'Arve esitamine', en: 'Invoicing' },
  payment: {
    et: 'Maksetähtaeg',
    en: 'Time to pay',
    figure: ({ dueDays, dueDayOfNextMonth }, { days }) => (dueDayOfNextMonth ? '' : days(dueDays)),
  },
  lateInterest: {
    et: 'Viivis päevas, eraisik / ettevõte',
    en: 'Late interest a day, person / company',
    figure: ({ percentPerDay }, { number }) =>
      `${number(percentPerDay.person)}% / ${number(percentPerDay.company)}%`,
  },
  minimumInvoice: { et: 'Väikseim arve', en: 'Smallest invoice', figure: ({ eur }, { euros }) => euros(eur) },
  monthlyFee: { et: 'Kuutasu', en: 'Monthly fee' },
  partMonth: { et: 'Osalise kuu tasu', en: 'Fee for a part month' },
  conditionalFee: { et: 'Tingimuslik kuutasu', en: 'Conditional monthly fee' },
  exportSurcharge: { et: 'Võrku andmise lisatasu', en: 'Surcharge on export' },
  apartments: { et: 'Korterite kuutasu', en: "Apartments' monthly fee" },
  capacityYear: { et: 'Võimsustasu', en: 'Capacity fee' },
  generalService: { et: 'Üldteenus', en: 'General service' },
  estimates: { et: 'Tarbimise prognoosimine', en: 'Estimates of use' },
  corrections: { et: 'Arvete parandamine', en: 'Corrections of invoices' },
  readings: { et: 'Näidu teatamine', en: 'Sending readings' },
  packageChange: {
    et: 'Paketi vahetamise tasu',
    en: 'Fee for a change of package',
    figure: ({ feeEur }, { euros }) => euros(feeEur),
  },
  charges: {
    et: 'Ühekordne tasu',
    en: 'A one-off charge',
    figure: ({ eur }, { euros }) => (eur ? euros(eur) : ''),
  },
  paymentOrder: { et: 'Maksete arvestamise järjekord', en: 'What a payment covers first' },
  refunds: { et: 'Ettemaksu tagastamine', en: 'Refund of a prepayment' },
  reminders: { et: 'Meeldetuletused', en: 'Reminders' },
  disputes: { et: 'Arve vaidlustamine', en: 'Disputing an invoice' },
  deposits: { et: 'Tagatisraha', en: 'Deposits' },
  breaches: { et: 'Lepingu rikkumine', en: 'Breaches of the contract' },
  access: { et: 'Ligipääs arvestile', en: 'Access to the meter' },
  lateReadings: { et: 'Hilinenud näidud', en: 'Late readings' },
  collectors: { et: 'Võla sissenõudmine', en: 'Debt collectors' },
  defaultRegister: { et: 'Maksehäireregister', en: 'The register of payment defaults' },
  meterFaults: { et: 'Arvesti rike', en: 'A faulty meter' },
  unlawfulUse: { et: 'Ebaseaduslik kasutamine', en: 'Unlawful use' },
  renewal: { et: 'Lepingu pikenemine', en: 'Renewal of the contract' },
  termination: {
    et: 'Ülesütlemise tähtaeg',
    en: 'Notice to end the contract',
    figure: ({ noticeDays }, { days }) => days(noticeDays),
  },
};
