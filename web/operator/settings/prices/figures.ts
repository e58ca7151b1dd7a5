import { Decimal } from 'decimal.js';
import { valueAt } from '../../../kit/form/state.ts';
import { numberText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import type { Lists, Offer, PriceList } from './lists.ts';

/** One price. Its path is from the list on. */
export interface Figure {
  path: string;
  label: string;
  unit: string;
  /** Left blank, it is no longer charged. */
  isOptional?: boolean;
}

/** A package, or a fee outside the packages. */
export interface PriceGroup {
  path: string;
  packageId?: string;
  title: string;
  isIllustrative: boolean;
  figures: Figure[];
}

const CENTS = 'c/kWh';
const CENTS_KVARH = 'c/kvarh';
const MONTHLY = '€/month';
const TRANSMISSION = t('settings.transmission');
const FEE = t('settings.monthlyFee');

const optional = (path: string, label: string, unit: string): Figure => ({
  path,
  label,
  unit,
  isOptional: true,
});

const FEES = [
  optional('monthlyFee.fixedEur', FEE, MONTHLY),
  optional('monthlyFee.eurPerAmpere', t('settings.monthlyFeePerAmpere'), '€/A'),
  optional('monthlyFee.apartmentEur', t('settings.monthlyFeeApartment'), MONTHLY),
];
const OTHERS = [
  optional('capacity.eurPerUsedKw', t('settings.capacityUsed'), '€/kW'),
  optional('capacity.agreed.eurPerKw', t('common.agreedCapacity'), '€/kW'),
  optional('capacity.agreed.aboveKw', t('settings.agreedCapacityIsChargedAbove'), 'kW'),
  optional('reactiveCentsPerKvarh.import', t('settings.reactiveEnergyTaken'), CENTS_KVARH),
  optional('reactiveCentsPerKvarh.export', t('settings.reactiveEnergyGiven'), CENTS_KVARH),
];

const EXTRAS: [path: string, title: string, figures: Figure[]][] = [
  [
    'temporaryConnection',
    t('settings.temporaryConnection'),
    [{ path: 'centsPerKwh', label: TRANSMISSION, unit: CENTS }],
  ],
  [
    'voltage220Fee',
    t('settings.voltage220Fee'),
    [
      { path: 'apartmentEur', label: t('common.apartment'), unit: MONTHLY },
      { path: 'eurPerAmpere', label: t('settings.perAmpere'), unit: '€/A' },
    ],
  ],
  [
    'generalService',
    t('common.generalService'),
    [{ path: 'marginCentsPerKwh', label: t('common.margin'), unit: CENTS }],
  ],
];

/** Those that a package could have, and has not. */
export const absentFrom = (offer: Offer) =>
  (offer.gasBlocks ? FEES.slice(0, 1) : [...FEES, ...OTHERS]).filter(
    ({ path }) => valueAt(offer, path) === undefined,
  );

function energyFigures({ transmission, gasBlocks = [] }: Offer, zoneNames: Lists['zoneNames']): Figure[] {
  if (!transmission) {
    return gasBlocks.flatMap((_, at) => {
      const number = at + 1;
      const price = {
        path: `gasBlocks.${at}.eurPerM3`,
        label: t('settings.nthBlock', { number }),
        unit: '€/m³',
      };
      const bound = {
        path: `gasBlocks.${at}.upToM3`,
        label: t('settings.boundOfBlock', { number }),
        unit: 'm³',
      };
      return at < gasBlocks.length - 1 ? [price, bound] : [price];
    });
  }
  if (!('zones' in transmission))
    return [{ path: 'transmission.centsPerKwh', label: TRANSMISSION, unit: CENTS }];
  return Object.keys(transmission.centsPerKwh).map((zone) => ({
    path: `transmission.centsPerKwh.${zone}`,
    label: t('settings.transmissionInZone', { zone: zoneNames[zone] ? inLanguage(zoneNames[zone]) : zone }),
    unit: CENTS,
  }));
}

function figuresOf(offer: Offer, zoneNames: Lists['zoneNames']): Figure[] {
  const has = ({ path }: Figure) => valueAt(offer, path) !== undefined;
  const fuses = Object.keys(offer.monthlyFee?.eurByFuseA ?? {}).map((amperes) =>
    optional(`monthlyFee.eurByFuseA.${amperes}`, t('settings.monthlyFeeOfFuse', { amperes }), MONTHLY),
  );
  return [...energyFigures(offer, zoneNames), ...FEES.filter(has), ...fuses, ...OTHERS.filter(has)];
}

export function groupsOf(list: PriceList, zoneNames: Lists['zoneNames']): PriceGroup[] {
  const group = (path: string, title: string, figures: Figure[]) => ({
    path,
    title,
    isIllustrative: (valueAt(list, `${path}.confidence`) ?? list.confidence) === 'illustrative',
    figures: figures.map((figure) => ({ ...figure, path: `${path}.${figure.path}` })),
  });
  return [
    ...Object.entries(list.packages).map(([packageId, offer]) => ({
      packageId,
      ...group(`packages.${packageId}`, offer.name, figuresOf(offer, zoneNames)),
    })),
    ...EXTRAS.filter(([path]) => path in list).map((extra) => group(...extra)),
  ];
}

/** A bound is a quantity, and does not rise with the prices. */
export const isPrice = ({ unit }: Figure) => unit.includes('/');

export const figureIn = (list: PriceList | undefined, { path }: Figure) =>
  (valueAt(list, path) as string | number | undefined)?.toString();

export const decimalsOf = (value: string) => value.split('.')[1]?.length ?? 0;

/** With as many decimals as the list has. */
export const priceText = (value: string | undefined) => (value ? numberText(value, decimalsOf(value)) : '–');

export const signed = (value: string, text: string) =>
  new Decimal(value).greaterThan(0) ? `+${text}` : text;

export function riseText(old: string | undefined, now: string | undefined): string {
  if (!old || !now || new Decimal(old).isZero() || new Decimal(old).equals(now)) return '';
  const percent = new Decimal(now).minus(old).times(100).dividedBy(old).toFixed(1);
  return signed(percent, `${numberText(percent, 1)}%`);
}
