import { Group } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import { ActionButton } from '../../kit/actions.tsx';
import { Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { spanText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { OutageLink } from './marks.tsx';
import { Restore } from './restore.tsx';

export function ConfirmEnd({ id, endedAt }: { id: string; endedAt?: string }) {
  return (
    <Group gap="xs">
      <ActionButton
        action={() => call('POST /outages/{id}/restorations', { params: { id }, body: { at: endedAt } })}
      >
        {t('outages.endedAsPlanned')}
      </ActionButton>
      <Restore outage={{ id }} button={{ size: 'sm', variant: 'default' }} />
    </Group>
  );
}

/** A section that is there only while a planned outage is past its end, and no one has ended it. */
export function UnconfirmedOutages() {
  const list = useList('GET /outage-summaries', { query: { state: 'unconfirmed' } });
  const title = t('outages.isSupplyBack');
  if (list.isPending || list.data?.length === 0) return null;
  return (
    <Section title={title} lead={t('outages.plannedEndHasPassed')}>
      <PagedRows
        label={title}
        list={list}
        empty={undefined}
        columns={[
          { title: t('outages.where'), cell: (outage) => <OutageLink outage={outage} /> },
          { title: t('common.time'), cell: ({ startedAt, endedAt }) => spanText(startedAt, endedAt) },
          { cell: ({ id, endedAt }) => <ConfirmEnd id={id} endedAt={endedAt} /> },
        ]}
      />
    </Section>
  );
}
