import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { ConnectionRequest } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { DayField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { IN_ROW, MAIN_IN_ROW, TwoLines } from '../../parts/account/cells.tsx';
import { CutFacts, Requests } from '../../parts/seller/requests.tsx';
import { t } from '../../words/language.ts';
import { CutCheck } from '../money/debt/cut-check.tsx';
import { RecordHeating } from '../money/debt/heating.tsx';
import { FeeField } from '../money/debt/reconnection.tsx';
import { useCustomer } from '../search/names.ts';
import { PointLink } from '../search/pickers.tsx';
import { SellerLink } from './names.tsx';

type Answer = Body<'POST /connection-requests/{id}/answer'>;

function Hardship({ id, contractId }: { id: string; contractId: string }) {
  const contract = useGet('GET /contracts/{id}', { params: { id: contractId } }).data;
  if (useCustomer(contract?.customerId)?.kind !== 'person') return null;
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.hardship')}
      lead={t('money.hardshipLead')}
      send={() => call('POST /connection-requests/{id}/hardship-proofs', { params: { id }, body: {} })}
      sendLabel={t('money.iHaveSeenProof')}
    />
  );
}

function Answers({ request }: { request: ConnectionRequest }) {
  const { today } = useSession();
  const {
    id,
    kind,
    contractId,
    ground,
    noticeSentOn,
    hardship,
    earliestDay = today,
    preferredDay = today,
    plannedDay = today,
  } = request;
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
      {ground === 'debt' && contractId && <RecordHeating contractId={contractId} />}
      {ground === 'debt' && contractId && !hardship && <Hardship id={id} contractId={contractId} />}
      {kind === 'disconnect' && (
        <CutCheck
          day={request.plannedDay}
          ask={(query) => call('GET /connection-requests/{id}/check', { params: { id }, query })}
        />
      )}
      <FormDialog
        button={isNew ? MAIN_IN_ROW : IN_ROW}
        title={isNew ? t('sellers.accept') : t('sellers.changeDay')}
        lead={t('sellers.sellerIsToldDay')}
        initial={{ ground, hardship, day: [today, earliestDay, preferredDay, plannedDay].toSorted().at(-1) }}
        send={answer('accepted')}
      >
        {fieldsWith(t('sellers.itWillBeDoneOn'))}
      </FormDialog>
      <FormDialog
        button={isNew ? IN_ROW : MAIN_IN_ROW}
        title={t('sellers.markAsDone')}
        initial={{ ground, hardship, day: today }}
        send={answer('done')}
      >
        {(current) => (
          <>
            {fieldsWith(t('sellers.itWasDoneOn'))(current)}
            {kind === 'reconnect' && contractId && <FeeField contractId={contractId} />}
          </>
        )}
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
