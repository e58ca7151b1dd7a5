import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { ConnectionRequest } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { DayField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { IN_ROW, MAIN_IN_ROW, TwoLines } from '../../parts/account/cells.tsx';
import { CutFacts, Requests } from '../../parts/seller/requests.tsx';
import { t } from '../../words/language.ts';
import { PointLink } from '../search/pickers.tsx';
import { SellerLink } from './names.tsx';

type Answer = Body<'POST /connection-requests/{id}/answer'>;

function Answers({ request }: { request: ConnectionRequest }) {
  const { today } = useSession();
  const { id, ground, noticeSentOn, earliestDay = today, preferredDay = today, plannedDay = today } = request;
  const isNew = request.status === 'requested';
  const answer = (status: Answer['status']) => (values: object) =>
    call('POST /connection-requests/{id}/answer', { params: { id }, body: { ...values, status } as Answer });
  // The Datahub does not say why a cut is asked for, or when the customer was warned.
  const fieldsWith = (label: string) => (current: (name: string) => unknown) => (
    <>
      {ground === 'debt' && !noticeSentOn && <CutFacts ground={current('ground')} />}
      <DayField name="day" label={label} required />
    </>
  );
  return (
    <>
      <FormDialog
        button={isNew ? MAIN_IN_ROW : IN_ROW}
        title={isNew ? t('sellers.accept') : t('sellers.changeDay')}
        lead={t('sellers.sellerIsToldDay')}
        initial={{ ground, day: [today, earliestDay, preferredDay, plannedDay].toSorted().at(-1) }}
        send={answer('accepted')}
      >
        {fieldsWith(t('sellers.itWillBeDoneOn'))}
      </FormDialog>
      <FormDialog
        button={isNew ? IN_ROW : MAIN_IN_ROW}
        title={t('sellers.markAsDone')}
        initial={{ ground, day: today }}
        send={answer('done')}
      >
        {fieldsWith(t('sellers.itWasDoneOn'))}
      </FormDialog>
      <FormDialog
        button={IN_ROW}
        title={t('sellers.refuse')}
        send={answer('refused')}
        sendLabel={t('sellers.refuse')}
        isDangerous
      >
        <TextField
          name="reason"
          label={t('common.reason')}
          description={t('sellers.sellerReadsIt')}
          required
        />
      </FormDialog>
    </>
  );
}

export const RequestsToAnswer = () => (
  <Section title={t('sellers.sellersRequests')} lead={t('sellers.requestsLead')}>
    <Requests
      place={{
        title: t('sellers.pointAndSeller'),
        cell: ({ meteringPointEic, sellerEic }) => (
          <TwoLines under={<SellerLink eic={sellerEic} />}>
            <PointLink eic={meteringPointEic} />
          </TwoLines>
        ),
      }}
      empty={t('sellers.noRequestsSellersSend')}
      steps={(request) => <Answers request={request} />}
    />
  </Section>
);
