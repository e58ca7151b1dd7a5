import { useList } from '../../../api/queries.ts';
import { Section, To } from '../../../kit/page.tsx';
import { Rows } from '../../../kit/rows.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { eurosText, instantText, monthText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointLink } from '../../search/pickers.tsx';

const REASONS = {
  single: 'customers.outageLastedOver',
  'annual-fault': 'customers.yearFaultsLastedOver',
  'annual-planned': 'customers.yearPlannedOutagesLastedOver',
} as const;

/** A point's, or with `customerId` those that are owed to one of its customers. */
export function Reductions({ eic, customerId }: { eic: string; customerId?: string }) {
  const title = t('customers.outagesAndReductions');
  const list = useList('GET /reductions', { query: { meteringPoint: eic, limit: 1000 } });
  return (
    <Section title={title} lead={customerId && <PointLink eic={eic} />}>
      <Loaded query={list}>
        {(all) => (
          <Rows
            rows={all.filter((one) => one.customerId === (customerId ?? one.customerId)).toReversed()}
            label={title}
            columns={[
              {
                title: t('common.outage'),
                cell: ({ breach }) => (
                  <To path={`/outages/${breach.outageIds.at(-1)}`}>{instantText(breach.startedAt)}</To>
                ),
              },
              {
                title: t('common.reductionReason'),
                cell: ({ reason, breach }) => t(REASONS[reason], { hours: breach.limitHours }),
              },
              { title: t('common.month'), cell: ({ month }) => monthText(month) },
              { title: t('common.reduction'), cell: ({ amount }) => eurosText(amount), isFigure: true },
            ]}
            empty={t('customers.noOutageHasEarnedReduction')}
          />
        )}
      </Loaded>
    </Section>
  );
}
