import type { Tone } from '../../kit/page.tsx';
import { countText } from '../../words/format.ts';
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
  ended: ['good', t('common.ended')],
  withdrawn: ['quiet', t('outages.withdrawn')],
} satisfies Record<string, Badge>;

export const DEADLINE_STATES = {
  due: ['info', t('outages.toDo')],
  overdue: ['bad', t('common.overdue')],
  met: ['good', t('outages.doneInTime')],
  late: ['warning', t('outages.doneLate')],
} satisfies Record<string, Badge>;

export const AREA_KINDS = { feeder: t('common.feeder'), substation: t('common.substation') };

export const pointsText = (count: number) =>
  countText(count, ['mõõtepunkt', 'mõõtepunkti'], ['point', 'points']);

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
  ...substations.map((name) => `${AREA_KINDS.substation} ${name}`),
  ...feeders.map((name) => `${AREA_KINDS.feeder} ${name}`),
];

const MAX_PLACES_NAMED = 3;

export function placesText(names: string[]): string {
  const rest = names.length - MAX_PLACES_NAMED;
  return names.slice(0, MAX_PLACES_NAMED).join(', ') + (rest > 0 ? t('outages.andRestMore', { rest }) : '');
}

/** The first band starts at the limit itself. */
export const bandText = (band: number) => (band === 1 ? t('outages.limit') : t('outages.bandBand', { band }));

/** The areas by name, and the single points by their count. */
export const selectionNames = (
  selection: Parameters<typeof areaNames>[0] & { meteringPoints?: string[] },
) => [
  ...areaNames(selection),
  ...(selection.meteringPoints?.length ? [pointsText(selection.meteringPoints.length)] : []),
];
