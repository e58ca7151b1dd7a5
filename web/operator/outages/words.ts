import type { Tone } from '../../kit/page.tsx';
import { countText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export const MINUTE_MS = 60_000;

export const CAUSES = {
  fault: t('Rike', 'Fault'),
  planned: t('Plaaniline töö', 'Planned work'),
  'force-majeure': t('Vääramatu jõud', 'Force majeure'),
  automation: t('Automaatika', 'Automation'),
  'customer-request': t('Kliendi soovil', 'On request'),
  'non-payment': t('Võla tõttu', 'Non-payment'),
  'contract-breach': t('Lepingurikkumise tõttu', 'Breach of contract'),
};

export type Badge = [tone: Tone, text: string];

export const STATES = {
  upcoming: ['info', t('Tulemas', 'Coming')],
  running: ['bad', t('Kestab', 'Running')],
  ended: ['good', t('Lõppenud', 'Ended')],
  withdrawn: ['quiet', t('Tühistatud', 'Withdrawn')],
} satisfies Record<string, Badge>;

export const DEADLINE_STATES = {
  due: ['info', t('Ootel', 'To do')],
  overdue: ['bad', t('Üle tähtaja', 'Overdue')],
  met: ['good', t('Tehtud õigel ajal', 'Done in time')],
  late: ['warning', t('Tehtud hilinemisega', 'Done late')],
} satisfies Record<string, Badge>;

export const AREA_KINDS = { feeder: t('Fiider', 'Feeder'), substation: t('Alajaam', 'Substation') };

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
  return (
    names.slice(0, MAX_PLACES_NAMED).join(', ') + (rest > 0 ? t(` ja veel ${rest}`, ` and ${rest} more`) : '')
  );
}

/** The first band starts at the limit itself. */
export const bandText = (band: number) =>
  band === 1 ? t('Lubatud kestus', 'The limit') : t(`Vähenduse ${band}. aste`, `Band ${band}`);

/** The areas by name, and the single points by their count. */
export const selectionNames = (
  selection: Parameters<typeof areaNames>[0] & { meteringPoints?: string[] },
) => [
  ...areaNames(selection),
  ...(selection.meteringPoints?.length ? [pointsText(selection.meteringPoints.length)] : []),
];
