import { Group } from '@mantine/core';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { recordAt } from '../../../api/records.ts';
import type { VoltageBreach } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { MonthField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { monthOf } from '../../../words/days.ts';
import { monthText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointField, PointLink } from '../../search/pickers.tsx';

function BreachDialog({ breach }: { breach?: VoltageBreach }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={breach ? t('outages.endOrAmend') : t('outages.addBreach')}
      button={breach && { size: 'xs' }}
      edits={breach && recordAt('GET /voltage-breaches/{id}', { params: { id: breach.id } })}
      initial={breach ? undefined : { firstMonth: monthOf(today) }}
      send={(body: Body<'PUT /voltage-breaches/{id}'>, fresh, { over }) =>
        call('PUT /voltage-breaches/{id}', { params: { id: breach?.id ?? fresh }, body, over })
      }
    >
      <PointField name="meteringPointEic" required />
      <div className="fields">
        <MonthField name="firstMonth" label={t('common.firstMonth')} required />
        <MonthField
          name="lastMonth"
          label={t('outages.lastMonth')}
          description={t('outages.blankUntilVoltageIsRight')}
        />
      </div>
      <TextField name="note" label={t('common.note')} maxLength={500} />
    </FormDialog>
  );
}

function Actions({ breach }: { breach: VoltageBreach }) {
  return (
    <Group gap="xs" justify="end" wrap="nowrap">
      <BreachDialog breach={breach} />
      <FormDialog
        title={t('common.delete')}
        lead={t('outages.removeBreachLead')}
        button={{ size: 'xs', variant: 'subtle' }}
        isDangerous
        sendLabel={t('common.delete')}
        send={() => call('DELETE /voltage-breaches/{id}', { params: { id: breach.id } })}
      />
    </Group>
  );
}

export function VoltageBreaches() {
  const list = useList('GET /voltage-breaches', { query: { limit: 20 } });
  const title = t('common.voltageBreaches');
  const lead = list.data?.some(({ warnings }) => warnings)
    ? t('outages.termsGiveNoReduction')
    : t('outages.voltageBreachesLead');
  return (
    <Section title={title} lead={lead} actions={<BreachDialog />}>
      <PagedRows
        label={title}
        list={list}
        empty={t('outages.noVoltageBreaches')}
        columns={[
          {
            title: t('common.point'),
            cell: ({ meteringPointEic }) => <PointLink eic={meteringPointEic} />,
          },
          { title: t('common.from'), cell: ({ firstMonth }) => monthText(firstMonth) },
          {
            title: t('outages.through'),
            cell: ({ lastMonth }) =>
              lastMonth ? monthText(lastMonth) : <Status tone="warning">{t('outages.goesOn')}</Status>,
          },
          { title: t('common.note'), cell: ({ note }) => note },
          { cell: (breach) => <Actions breach={breach} /> },
        ]}
      />
    </Section>
  );
}
