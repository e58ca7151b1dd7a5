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
import { ReturnedSteps, returnText } from './returned-refund.tsx';

const STATUSES = {
  requested: <Status tone="warning">{t('Ootab', 'Waiting')}</Status>,
  ordered: <Status tone="info">{t('Pangafailis', 'In a bank file')}</Status>,
  paid: <Status tone="good">{t('Makstud', 'Paid')}</Status>,
  cancelled: <Status tone="quiet">{t('Tühistatud', 'Cancelled')}</Status>,
  returned: <Status tone="bad">{t('Tuli tagasi', 'Came back')}</Status>,
};

const isOpen = ({ status }: Refund) => status === 'requested' || status === 'ordered';

export function NewRefund({ customerId, prepaid }: { customerId: string; prepaid: string }) {
  return (
    <FormDialog
      title={t('Tagasta ettemaks', 'Refund the prepayment')}
      lead={t(
        'Summa võetakse kontolt ja see jääb ootama pangafaili.',
        'The sum leaves the account, and waits for the next bank file.',
      )}
      initial={{ amount: prepaid }}
      send={(body: Body<'PUT /refunds/{id}'>, id) =>
        call('PUT /refunds/{id}', {
          params: { id },
          body: { ...body, customerId },
        })
      }
      done={t('Tagastus ootab pangafaili', 'The refund waits for the bank file')}
    >
      <IbanField name="iban" label={t('Pangakonto (IBAN)', 'Bank account (IBAN)')} required />
      <DecimalField name="amount" label={t('Summa', 'Amount')} unit="€" required />
      <TextField
        name="name"
        label={t('Konto omanik', "The account's holder")}
        description={t('Kui see pole klient.', 'If not the customer.')}
      />
    </FormDialog>
  );
}

function Steps({ refund: { id, orderId } }: { refund: Refund }) {
  return (
    <RowActions>
      {orderId && (
        <DownloadButton {...IN_ROW} href={urlOf('GET /refund-orders/{id}', { params: { id: orderId } })}>
          {t('Pangafail', 'Bank file')}
        </DownloadButton>
      )}
      <FormDialog
        button={IN_ROW}
        title={t('Märgi makstuks', 'Mark as paid')}
        lead={t(
          'Pangafailiga tehtud makse märgib camt-väljavõte ise. Kasutage seda, kui maksite muul viisil.',
          'A camt statement marks a transfer from the bank file by itself. Use this if you paid another way.',
        )}
        send={() => call('POST /refunds/{id}/payment', { params: { id } })}
      />
      <FormDialog
        button={IN_ROW}
        title={t('Tühista', 'Call off')}
        lead={t(
          'Summa läheb tagasi kliendi kontole. Kui fail on juba pangas, peatage makse ka seal.',
          "The sum goes back on the customer's account. If the bank has the file, stop the transfer there too.",
        )}
        send={() => call('POST /refunds/{id}/cancellation', { params: { id } })}
        sendLabel={t('Tühista tagastus', 'Call off the refund')}
        isDangerous
      />
    </RowActions>
  );
}

export const RefundRows = ({ list }: { list: Paged<Refund> }) => (
  <PagedRows
    label={t('Tagastused', 'Refunds')}
    list={list}
    empty={t(
      'Tagastusi pole. Ettemaksu saab tagastada kliendi lehelt.',
      "No refunds. A prepayment is refunded from the customer's page.",
    )}
    columns={[
      {
        title: t('Klient', 'Customer'),
        cell: ({ customerId, iban }) => (
          <TwoLines under={iban}>
            <CustomerLink id={customerId} />
          </TwoLines>
        ),
      },
      { title: t('Summa', 'Amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
      {
        title: t('Maksta hiljemalt', 'Pay by'),
        cell: (refund) => isOpen(refund) && <Deadline day={refund.dueOn} />,
      },
      {
        title: t('Seis', 'State'),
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
      title={t('Koosta pangafail', 'Make the bank file')}
      lead={t(
        'Ühte faili läheb kuni 30 ootel tagastust. Laadige see internetipanka üles ja kinnitage maksed seal.',
        'Up to 30 waiting refunds go into one file. Upload it to your bank, and confirm the transfers there.',
      )}
      send={() => call('POST /refund-orders')}
      sendLabel={t('Koosta ja laadi alla', 'Make and download it')}
      onDone={({ id }) => location.assign(urlOf('GET /refund-orders/{id}', { params: { id } }))}
    />
  );
  return (
    <Section title={t('Ettemaksu tagastused', 'Refunds of prepayments')} actions={order}>
      <ChoiceBar
        label={t('Näita', 'Show')}
        choices={{ open: t('Maksmata', 'Not yet paid'), all: t('Kõik', 'All') }}
        value={shown}
        onChange={setShown}
      />
      <RefundRows list={list} />
    </Section>
  );
}
