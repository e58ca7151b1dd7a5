import type { Translated } from '../values/messages/languages.ts';

/** Each is a function in `rating/rules.ts`, and is priced again whenever its month changes. */
export type MonthlyRule = Exclude<(typeof LINE_KINDS)[KnownCode]['pricedBy'], 'event'> | 'stateFees';

export interface LineKind {
  /** A monthly rule, or `event` for what is billed once, as it arises. */
  pricedBy: string;
  /** On the invoice. */
  name?: Translated;
  /** In the web app's reports. */
  reportName?: Translated;
  /** Where it is added up on an invoice that sells energy, and in a claim for unlawful use. */
  part: 'network' | 'energy' | 'stateFees' | 'other';
  untaxed?: boolean;
  /** It is due only on the days when the operator is the seller. Sold gas has its own place in the order of payment. */
  sells?: 'electricity' | 'gas';
  /** The meter data behind it, if that is not the energy taken. */
  channel?: 'exportWh' | 'reactiveImportVarh' | 'reactiveExportVarh';
  reducedForVoltage?: boolean;
  /** The regulator's figure that it counts towards. */
  reportedAs?: 'kwh' | 'm3' | 'credited';
}

const t = (et: string, en: string): Translated => ({ et, en });

/** By their lines' codes. A pack adds its state fees and one-off charges: see `kindOf`. */
export const LINE_KINDS = {
  transmission: {
    pricedBy: 'transmission',
    name: t('Elektri edastamine', 'Transmission'),
    reportName: t('Edastamine', 'Transmission'),
    part: 'network',
    reducedForVoltage: true,
    reportedAs: 'kwh',
  },
  'gas-network': {
    pricedBy: 'gasNetwork',
    name: t('Gaasi võrguteenus', 'Gas network service'),
    reportName: t('Gaasi võrguteenus', 'Gas network service'),
    part: 'network',
    reportedAs: 'm3',
  },
  'monthly-fee': {
    pricedBy: 'monthlyFees',
    name: t('Võrguühenduse kuutasu', 'Monthly connection fee'),
    reportName: t('Kuutasu', 'Monthly fee'),
    part: 'network',
    reducedForVoltage: true,
  },
  'voltage-220-fee': {
    pricedBy: 'monthlyFees',
    name: t('220 V pingesüsteemi kasutamise tasu', 'Fee for the 220 V system'),
    reportName: t('220 V süsteemi tasu', 'Fee for the 220 V system'),
    part: 'network',
  },
  'capacity-fee': {
    pricedBy: 'capacity',
    name: t('Kasutatud võimsuse tasu', 'Fee for capacity used'),
    reportName: t('Võimsustasu', 'Capacity fee'),
    part: 'network',
  },
  'capacity-penalty': {
    pricedBy: 'capacity',
    name: t('Leppetrahv läbilaskevõime ületamise eest', 'Penalty for exceeding the capacity'),
    reportName: t('Leppetrahv võimsuse ületamise eest', 'Penalty for excess capacity'),
    part: 'network',
    untaxed: true,
  },
  'reactive-import': {
    pricedBy: 'reactive',
    name: t('Reaktiivenergia võrgust', 'Reactive energy taken'),
    reportName: t('Reaktiivenergia võrgust', 'Reactive energy taken'),
    part: 'network',
    channel: 'reactiveImportVarh',
  },
  'reactive-export': {
    pricedBy: 'reactive',
    name: t('Reaktiivenergia võrku', 'Reactive energy given'),
    reportName: t('Reaktiivenergia võrku', 'Reactive energy given'),
    part: 'network',
    channel: 'reactiveExportVarh',
  },
  'export-surcharge': {
    pricedBy: 'exportSurcharge',
    name: t('Lisatasu kokku leppimata võrku andmise eest', 'Surcharge for export not agreed'),
    part: 'network',
    channel: 'exportWh',
  },
  'general-service': {
    pricedBy: 'generalService',
    name: t('Elekter üldteenusena', 'Electricity as general service'),
    reportName: t('Üldteenus', 'General service'),
    part: 'energy',
    sells: 'electricity',
  },
  'gas-sale': { pricedBy: 'gasSale', name: t('Maagaas', 'Natural gas'), part: 'other', sells: 'gas' },
  'package-change-fee': {
    pricedBy: 'packageChange',
    name: t('Paketi vahetamise tasu', 'Fee for a change of package'),
    reportName: t('Paketivahetuse tasu', 'Package change fee'),
    part: 'network',
  },
  'voltage-reduction': {
    pricedBy: 'voltageReduction',
    name: t('Võrgutasu vähendus pinge kvaliteedi eest', 'Fee reduction for voltage quality'),
    reportName: t('Vähendus pinge eest', 'Reduction for voltage'),
    part: 'network',
  },
  'outage-reduction': {
    pricedBy: 'outageReduction',
    name: t('Võrgutasu vähendus katkestuse eest', 'Fee reduction for an outage'),
    reportName: t('Vähendus katkestuse eest', 'Reduction for an outage'),
    part: 'network',
    reportedAs: 'credited',
  },
  'unlawful-use': { pricedBy: 'event', name: t('Ebaseaduslik kasutamine', 'Unlawful use'), part: 'network' },
  'late-interest': {
    pricedBy: 'event',
    name: t('Viivis', 'Late interest'),
    reportName: t('Viivis', 'Late interest'),
    part: 'other',
    untaxed: true,
  },
  'reminder-fee': {
    pricedBy: 'event',
    name: t('Meeldetuletuse tasu', 'Reminder fee'),
    reportName: t('Meeldetuletuse tasu', 'Reminder fee'),
    part: 'other',
    untaxed: true,
  },
} as const satisfies Record<string, LineKind>;

export type KnownCode = keyof typeof LINE_KINDS;

/** The key of a state fee or a one-off charge in a pack. */
export type PackCode = string & { readonly isFromPack: true };

/** Transmission has a code for each zone, and one for temporary use. */
export type LineCode = KnownCode | `transmission-${string}` | PackCode;

export const lineName = (code: KnownCode): Translated => LINE_KINDS[code].name;
