/** Each is a function in `rating/rules.ts`, and is priced again whenever its month changes. */
export type MonthlyRule = Exclude<(typeof LINE_KINDS)[KnownCode]['pricedBy'], 'event'> | 'stateFees';

export interface LineKind {
  /** A monthly rule, or `event` for what is billed once, as it arises. */
  pricedBy: string;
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

/** By their lines' codes. A pack adds its state fees and one-off charges: see `kindOf`. */
export const LINE_KINDS = {
  transmission: {
    pricedBy: 'transmission',
    part: 'network',
    reducedForVoltage: true,
    reportedAs: 'kwh',
  },
  'gas-network': {
    pricedBy: 'gasNetwork',
    part: 'network',
    reportedAs: 'm3',
  },
  'monthly-fee': {
    pricedBy: 'monthlyFees',
    part: 'network',
    reducedForVoltage: true,
  },
  'voltage-220-fee': {
    pricedBy: 'monthlyFees',
    part: 'network',
  },
  'capacity-fee': {
    pricedBy: 'capacity',
    part: 'network',
  },
  'capacity-penalty': {
    pricedBy: 'capacity',
    part: 'network',
    untaxed: true,
  },
  'reactive-import': {
    pricedBy: 'reactive',
    part: 'network',
    channel: 'reactiveImportVarh',
  },
  'reactive-export': {
    pricedBy: 'reactive',
    part: 'network',
    channel: 'reactiveExportVarh',
  },
  'export-surcharge': {
    pricedBy: 'exportSurcharge',
    part: 'network',
    channel: 'exportWh',
  },
  'general-service': {
    pricedBy: 'generalService',
    part: 'energy',
    sells: 'electricity',
  },
  'gas-sale': { pricedBy: 'gasSale', part: 'other', sells: 'gas' },
  'package-change-fee': {
    pricedBy: 'packageChange',
    part: 'network',
  },
  'voltage-reduction': {
    pricedBy: 'voltageReduction',
    part: 'network',
  },
  'outage-reduction': {
    pricedBy: 'outageReduction',
    part: 'network',
    reportedAs: 'credited',
  },
  'unlawful-use': { pricedBy: 'event', part: 'network' },
  'late-interest': {
    pricedBy: 'event',
    part: 'other',
    untaxed: true,
  },
  'reminder-fee': {
    pricedBy: 'event',
    part: 'other',
    untaxed: true,
  },
} as const satisfies Record<string, LineKind>;

export type KnownCode = keyof typeof LINE_KINDS;

/** The key of a state fee or a one-off charge in a pack. */
export type PackCode = string & { readonly isFromPack: true };

/** Transmission has a code for each zone, and one for temporary use. */
export type LineCode = KnownCode | `transmission-${string}` | PackCode;
