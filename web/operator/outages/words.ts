import type { Tone } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';

export const MINUTE_MS = 60_000;

export const CAUSES = {
  fault: t('outages.fault'),
  planned: t('outages.plannedWork'),
  'force-majeure': t('common.forceMajeure'),
  automation: t('outages.automation'),
  'customer-request': t('outages.onRequest'),
  'non-payment': t('outages.nonPayment'),
  'contract-breach': t('outages.breachOfContract'),
};

export type Badge = [tone: Tone, text: string];

export const STATES = {
  upcoming: ['info', t('outages.coming')],
  running: ['bad', t('outages.running')],
  ended: ['good', t('outages.ended')],
  withdrawn: ['quiet', t('outages.withdrawn')],
} satisfies Record<string, Badge>;

export const DEADLINE_STATES = {
  due: ['info', t('outages.toDo')],
  overdue: ['bad', t('common.overdue')],
  met: ['good', t('outages.doneInTime')],
  late: ['warning', t('outages.doneLate')],
} satisfies Record<string, Badge>;

export const areaText = (kind: 'feeder' | 'substation', name: string) => t(`outages.area.${kind}`, { name });

export const pointsText = (count: number) => t('outages.pointCount', { count });

/** As the service compares names, for finding one that is typed in another way. */
export const foldedName = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ');

export const areaNames = ({
  substations = [],
  feeders = [],
}: {
  substations?: string[];
  feeders?: string[];
}) => [
  ...substations.map((name) => areaText('substation', name)),
  ...feeders.map((name) => areaText('feeder', name)),
];

const MAX_PLACES_NAMED = 3;

export function placesText(names: string[]): string {
  const rest = names.length - MAX_PLACES_NAMED;
  const places = names.slice(0, MAX_PLACES_NAMED).join(', ');
  return rest > 0 ? t('outages.placesAndMore', { places, rest }) : places;
}

/** The first band starts at the limit itself. */
export const bandText = (band: number) => (band === 1 ? t('outages.limit') : t('outages.nthBand', { band }));

/** The areas by name, and the single points by their count. */
export const selectionNames = (
  selection: Parameters<typeof areaNames>[0] & { meteringPoints?: string[] },
) => [
  ...areaNames(selection),
  ...(selection.meteringPoints?.length ? [pointsText(selection.meteringPoints.length)] : []),
];
