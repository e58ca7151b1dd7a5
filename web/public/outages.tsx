import { Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { useGet } from '../api/queries.ts';
import type { PublicOutage } from '../api/schema.d.ts';
import { useSession } from '../api/session.ts';
import { Section } from '../kit/page.tsx';
import type { Column } from '../kit/rows.tsx';
import { Rows } from '../kit/rows.tsx';
import { Loaded } from '../kit/states.tsx';
import { CAUSES, areaNames } from '../operator/outages/words.ts';
import { numberText, spanText } from '../words/format.ts';
import { t } from '../words/language.ts';

function Where({ outage }: { outage: PublicOutage }) {
  const [first, second] = [outage.places, areaNames(outage)].map((names) => names.join(', ')).filter(Boolean);
  return (
    <div>
      {first ?? t('public.scatteredPremises')}
      <Text size="xs" c="dimmed">
        {second}
      </Text>
    </div>
  );
}

const COLUMNS: Column<PublicOutage>[] = [
  { title: t('public.area'), cell: (outage) => <Where outage={outage} /> },
  { title: t('common.cause'), cell: ({ isPlanned }) => CAUSES[isPlanned ? 'planned' : 'fault'] },
  {
    title: t('common.time'),
    cell: ({ startedAt, endsAt, isOverdue }) => (
      <div>
        {spanText(startedAt, endsAt)}
        {isOverdue && (
          <Text size="xs" c="dimmed">
            {t('public.endNotConfirmed')}
          </Text>
        )}
      </div>
    ),
  },
  {
    title: t('public.premises'),
    isFigure: true,
    cell: ({ state, points, pointsOff }) => numberText(state === 'running' ? pointsOff : points),
  },
];

const PARTS = [
  {
    state: 'running',
    title: t('public.outagesNow'),
    empty: t('public.noOutageIsKnown'),
  },
  {
    state: 'upcoming',
    title: t('public.plannedOutages'),
    empty: t('public.noneIsPlanned'),
  },
];

export function PublicOutages() {
  const query = useGet('GET /public/outages', {});
  useDidUpdate(() => void query.refetch(), [useSession().now]);
  return (
    <Loaded query={query}>
      {({ outages, isComplete }) => (
        <>
          {PARTS.map(({ state, title, empty }) => (
            <Section key={state} title={title}>
              <Rows
                label={title}
                rows={outages.filter((one) => one.state === state)}
                columns={COLUMNS}
                empty={empty}
              />
            </Section>
          ))}
          <Text size="sm" c="dimmed">
            {t('public.outagesUnderFivePremises')} {!isComplete && t('public.moreOutagesThanFit')}
          </Text>
        </>
      )}
    </Loaded>
  );
}
