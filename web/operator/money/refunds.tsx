import { useState } from 'react';
import type { Body } from '../../api/client.ts';
import { call, urlOf } from '../../api/client.ts';
import type { Paged } from '../../api/queries.ts';
import { useList } from '../../api/queries.ts';
import type { Refund } from '../../api/schema.d.ts';
import { DownloadButton } from '../../kit/actions.tsx';
import { ChoiceBar } from '../../kit/choice-bar.tsx';
import { DecimalField, IbanField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section, Status } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { Deadline, IN_ROW, RowActions, TwoLines } from '../../parts/account/cells.tsx';
import { eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import { KnownAccounts } from './known-accounts.tsx';
import { ReturnedSteps, returnText } from './returned-refund.tsx';

const STATUSES = {
  requested: <Status tone="warning">{t('common.waiting')}</Status>,
  ordered: <Status tone="info">{t('money.inBankFile')}</Status>,
  paid: <Status tone="good">{t('money.paid')}</Status>,
  cancelled: <Status tone="quiet">{t('money.refundIsCancelled')}</Status>,
  returned: <Status tone="bad">{t('money.cameBack')}</Status>,
};

const isOpen = ({ status }: Refund) => status === 'requested' || status === 'ordered';

export function NewRefund({ customerId, prepaid }: { customerId: string; prepaid: string }) {
  return (
    <FormDialog
      title={t('money.refundPrepayment')}
      lead={t('money.refundLead')}
      initial={{ amount: prepaid }}
      send={(body: Body<'PUT /refunds/{id}'>, id) =>
        call('PUT /refunds/{id}', {
          params: { id },
          body: { ...body, customerId },
        })
      }
      done={t('money.refundWaitsForBankFile')}
    >
      <KnownAccounts customerId={customerId} />
      <IbanField name="iban" label={t('common.bankAccountIban')} required />
      <DecimalField name="amount" label={t('common.amount')} unit="€" required />
      <TextField name="name" label={t('money.accountHolder')} description={t('money.ifNotCustomer')} />
    </FormDialog>
  );
}

function Steps({ refund: { id, orderId, paymentId } }: { refund: Refund }) {
  return (
    <RowActions>
      {orderId && (
        <DownloadButton {...IN_ROW} href={urlOf('GET /refund-orders/{id}', { params: { id: orderId } })}>
          {t('money.bankFile')}
        </DownloadButton>
      )}
      <FormDialog
        button={IN_ROW}
        title={t('money.markAsPaid')}
        lead={t('money.markAsPaidLead')}
        send={() => call('POST /refunds/{id}/payment', { params: { id } })}
      />
      <FormDialog
        button={IN_ROW}
        title={t('common.callOff')}
        lead={paymentId ? t('money.callOffSendingBackLead') : t('money.callOffRefundLead')}
        send={() => call('POST /refunds/{id}/cancellation', { params: { id } })}
        sendLabel={t('money.callOffRefund')}
        isDangerous
      />
    </RowActions>
  );
}

export const RefundRows = ({ list }: { list: Paged<Refund> }) => (
  <PagedRows
    label={t('money.refunds')}
    list={list}
    empty={t('money.noRefunds')}
    columns={[
      {
        title: t('common.customer'),
        cell: ({ customerId, iban, name }) => (
          <TwoLines under={iban}>{customerId ? <CustomerLink id={customerId} /> : name}</TwoLines>
        ),
      },
      { title: t('common.amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
      {
        title: t('money.payBy'),
        cell: (refund) => isOpen(refund) && <Deadline day={refund.dueOn} />,
      },
      {
        title: t('common.state'),
        cell: (refund) => <TwoLines under={returnText(refund)}>{STATUSES[refund.status]}</TwoLines>,
      },
      { cell: (refund) => (isOpen(refund) ? <Steps refund={refund} /> : <ReturnedSteps refund={refund} />) },
    ]}
  />
);

export function Refunds() {
  const [shown, setShown] = useState<'open' | 'all'>('open');
  const list = useList('GET /refunds', { query: { open: shown === 'open' ? 'true' : undefined } });
  const waiting = useList('GET /refunds', { query: { status: 'requested', limit: 1 } });
  const order = (
    <FormDialog
      button={{ variant: 'filled', disabled: !waiting.data?.length }}
      title={t('money.makeBankFile')}
      lead={t('money.bankFileLead')}
      send={() => call('POST /refund-orders')}
      sendLabel={t('money.makeAndDownloadIt')}
      onDone={({ id }) => location.assign(urlOf('GET /refund-orders/{id}', { params: { id } }))}
    />
  );
  return (
    <Section title={t('money.refundsOfPrepayments')} actions={order}>
      <ChoiceBar
        label={t('common.show')}
        choices={{ open: t('money.notYetPaid'), all: t('common.all') }}
        value={shown}
        onChange={setShown}
      />
      <RefundRows list={list} />
    </Section>
  );
}
