import { useDidUpdate } from '@mantine/hooks';
import { useList } from '../../api/queries.ts';
import type { OutageStanding } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows, Rows } from '../../kit/rows.tsx';
import { addressText, eurosText, instantText, lengthText, numberText, spanText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import { CAUSES, bandText, placesText, selectionNames } from './words.ts';

export function Steps({ standing: { passed, ahead } }: { standing: OutageStanding }) {
  const { now } = useSession();
  const title = t('outages.limitsAndTheirCost');
  return (
    <Section title={title}>
      <Rows
        label={title}
        rows={[...passed, ...ahead]}
        empty={t('outages.thisOutagePassesNoLimit')}
        columns={[
          { title: t('common.limit'), cell: ({ band }) => bandText(band) },
          {
            title: t('common.when'),
            cell: (step) => (
              <span>
                {instantText(step.at)}{' '}
                {passed.includes(step) ? (
                  <Status tone="bad">{t('outages.passed')}</Status>
                ) : (
                  <Status tone="quiet">{t('outages.inTime', { length: lengthText(now, step.at) })}</Status>
                )}
              </span>
            ),
          },
          { title: t('common.points'), isFigure: true, cell: ({ points }) => numberText(points) },
          { title: t('outages.adds'), isFigure: true, cell: ({ addedEur }) => eurosText(addedEur) },
        ]}
      />
    </Section>
  );
}

export function Points({ id, isCalculating }: { id: string; isCalculating: boolean }) {
  const list = useList('GET /outages/{id}/points', { params: { id }, query: { limit: 20 } });
  useDidUpdate(() => void list.refetch(), [isCalculating]);
  const title = t('outages.pointsAndReductions');
  return (
    <Section title={title} lead={t('outages.reductionsLead')}>
      <PagedRows
        label={title}
        list={list}
        keyOf={({ eic }) => eic}
        empty={t('outages.thereAreNoPoints')}
        columns={[
          {
            title: t('common.address'),
            cell: ({ eic, address }) => <To path={`/points/${eic}`}>{addressText(address)}</To>,
          },
          { title: t('common.feeder'), cell: ({ feeder }) => feeder },
          {
            title: t('outages.supplyBackAt'),
            cell: ({ endedAt }) =>
              endedAt ? instantText(endedAt) : <Status tone="quiet">{t('common.notYet')}</Status>,
          },
          {
            title: t('outages.owedTo'),
            cell: ({ reductions: [first] }) => first && <CustomerLink id={first.customerId} />,
          },
          {
            title: t('common.reduction'),
            isFigure: true,
            cell: ({ reductions }) =>
              reductions
                .map(({ amount, reason }) =>
                  reason === 'single' ? eurosText(amount) : t('outages.forYearlyLimit', { amount }),
                )
                .join(' + ') || undefined,
          },
        ]}
      />
    </Section>
  );
}

export function History({ id }: { id: string }) {
  const title = t('common.history');
  return (
    <Section title={title}>
      <PagedRows
        label={title}
        list={useList('GET /outages/{id}/history', { params: { id }, query: { limit: 20 } })}
        keyOf={({ edition }) => String(edition)}
        empty={t('outages.thereAreNoChanges')}
        columns={[
          {
            title: t('outages.saved'),
            cell: ({ edition, recordedAt }) => (recordedAt ? instantText(recordedAt) : edition),
          },
          {
            title: t('common.cause'),
            cell: ({ cause, withdrawn }) => (withdrawn ? t('outages.withdrawn') : CAUSES[cause]),
          },
          { title: t('common.time'), cell: ({ startedAt, endedAt }) => spanText(startedAt, endedAt) },
          { title: t('outages.where'), cell: (edition) => placesText(selectionNames(edition)) },
          { title: t('outages.stages'), isFigure: true, cell: ({ restorations }) => restorations?.length },
          { title: t('common.note'), cell: ({ note }) => note },
        ]}
      />
    </Section>
  );
}
