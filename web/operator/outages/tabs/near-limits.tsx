import { useList } from '../../../api/queries.ts';
import { Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { durationText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointLink } from '../../search/pickers.tsx';
import { CAUSES } from '../words.ts';

export function NearLimits() {
  const title = t('outages.pointsNearYearlyLimit');
  return (
    <Section title={title} lead={t('outages.nearLimitsLead')}>
      <PagedRows
        label={title}
        list={useList('GET /yearly-limits', { query: { limit: 20 } })}
        empty={t('outages.noPointNearLimit')}
        columns={[
          {
            title: t('common.point'),
            cell: ({ meteringPointEic }) => <PointLink eic={meteringPointEic} />,
          },
          { title: t('common.cause'), cell: ({ cause }) => CAUSES[cause] },
          {
            title: t('outages.soFar'),
            isFigure: true,
            cell: ({ hours }) => durationText(Number(hours) * 60),
          },
          {
            title: t('common.limit'),
            isFigure: true,
            cell: ({ limitHours }) => durationText(limitHours * 60),
          },
          {
            title: t('outages.left'),
            isFigure: true,
            cell: ({ hours, limitHours }) =>
              Number(hours) > limitHours ? (
                <Status tone="bad">{t('outages.passed')}</Status>
              ) : (
                <Status tone="warning">{durationText((limitHours - Number(hours)) * 60)}</Status>
              ),
          },
        ]}
      />
    </Section>
  );
}
