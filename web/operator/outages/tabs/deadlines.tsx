import { Group } from '@mantine/core';
import type { Answer, Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet, useList } from '../../../api/queries.ts';
import { recordAt } from '../../../api/records.ts';
import type { ServiceRequest } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceBar, useInAddress } from '../../../kit/choice-bar.tsx';
import { CheckField, ChoiceField, DayField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { dayText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import { CustomerField, CustomerLink, PointField, PointLink } from '../../search/pickers.tsx';
import { Mark } from '../marks.tsx';
import { DEADLINE_STATES } from '../words.ts';

const FILTERS = {
  open: t('outages.open'),
  missed: t('outages.missed'),
  all: t('common.all'),
};

function AddRequest({ kinds }: Pick<Answer<'GET /service-requests'>, 'kinds'>) {
  const { today } = useSession();
  const choices = kinds.map(({ kind, name, workingDays }): [string, string] => [
    kind,
    t('outages.kindWithDeadline', { name: inLanguage(name), workingDays }),
  ]);
  return (
    <FormDialog
      title={t('outages.addRequest')}
      initial={{ receivedOn: today }}
      send={(body: Body<'PUT /service-requests/{id}'>, id) =>
        call('PUT /service-requests/{id}', { params: { id }, body })
      }
    >
      {(current) => (
        <>
          <ChoiceField name="kind" label={t('common.kind')} choices={Object.fromEntries(choices)} required />
          {kinds.find(({ kind }) => kind === current('kind'))?.withNetworkCut && (
            <CheckField name="networkCut" label={t('outages.networkMustCut')} />
          )}
          <PointField name="meteringPointEic" required={!current('customerId')} />
          <CustomerField name="customerId" description={t('outages.ifNotAboutOne')} />
          <DayField
            name="receivedOn"
            label={t('common.receivedOn')}
            description={t('outages.receivedOnHint')}
            required
          />
          <TextField name="note" label={t('common.note')} maxLength={500} />
        </>
      )}
    </FormDialog>
  );
}

function Actions({
  request: { id, name, doneOn, outageId, connectionRequestId },
}: {
  request: ServiceRequest;
}) {
  const { today } = useSession();
  if (outageId) return null;
  return (
    <Group gap="xs" justify="end" wrap="nowrap">
      <FormDialog
        label={doneOn ? t('outages.amend') : t('outages.markAsDone')}
        title={inLanguage(name)}
        button={{ size: 'xs' }}
        edits={recordAt('GET /service-requests/{id}', { params: { id } })}
        initial={(request) => ({ doneOn: request.doneOn ?? today })}
        sentAs={{ day: 'doneOn' }}
        send={(body: { doneOn: string }, _, { record, over }): Promise<unknown> =>
          // The request closes its deadline, and says at once if the law forbade the work on that day.
          connectionRequestId && !record.doneOn
            ? call('POST /connection-requests/{id}/answer', {
                params: { id: connectionRequestId },
                body: { status: 'done', day: body.doneOn },
              })
            : call('POST /service-requests/{id}/completion', { params: { id }, body, over })
        }
      >
        <DayField name="doneOn" label={t('outages.doneOn')} required />
      </FormDialog>
      <FormDialog
        title={t('common.delete')}
        lead={t('outages.removeRequestLead')}
        button={{ size: 'xs', variant: 'subtle' }}
        isDangerous
        sendLabel={t('common.delete')}
        send={() => call('DELETE /service-requests/{id}', { params: { id } })}
      />
    </Group>
  );
}

function subjectOf({ outageId, meteringPointEic, customerId }: ServiceRequest) {
  if (outageId) return <To path={`/outages/${outageId}`}>{t('outages.outageWithId', { id: outageId })}</To>;
  return meteringPointEic ? (
    <PointLink eic={meteringPointEic} />
  ) : (
    customerId && <CustomerLink id={customerId} />
  );
}

export function Deadlines() {
  const [filter, setFilter] = useInAddress<keyof typeof FILTERS>('status', 'open', ['open', 'missed', 'all']);
  const list = useList('GET /service-requests', { query: { status: filter === 'all' ? undefined : filter } });
  const { kinds = [] } = useGet('GET /service-requests', { query: { limit: 1 } }).data ?? {};
  const byDeadline = {
    ...list,
    data: list.data?.toSorted((one, other) => one.dueOn.localeCompare(other.dueOn)),
  };
  const title = t('common.serviceDeadlines');
  return (
    <Section
      title={title}
      lead={t('outages.remindedWorkingDayBefore')}
      actions={kinds.length > 0 && <AddRequest kinds={kinds} />}
    >
      <ChoiceBar label={t('common.state')} choices={FILTERS} value={filter} onChange={setFilter} />
      <PagedRows
        label={title}
        list={byDeadline as typeof list}
        empty={t('outages.thereIsNoSuchRequest')}
        columns={[
          { title: t('common.kind'), cell: ({ name }) => inLanguage(name) },
          { title: t('outages.for'), cell: subjectOf },
          { title: t('common.dueBy'), cell: ({ dueOn }) => dayText(dueOn) },
          { title: t('common.state'), cell: ({ status }) => <Mark of={DEADLINE_STATES[status]} /> },
          { title: t('common.note'), cell: ({ note }) => note },
          { cell: (request) => <Actions request={request} /> },
        ]}
      />
    </Section>
  );
}
