import { useState } from 'react';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { Datahub, DatahubMessage as Message } from '../../../api/schema.d.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { InvoiceLink } from '../../../parts/account/balance.tsx';
import { IN_ROW, TwoLines } from '../../../parts/account/cells.tsx';
import { causesText, instantText, monthText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink, PointLink } from '../../search/pickers.tsx';

/** The API counts no further. */
const MAX_COUNTED = 1000;

const KINDS: Record<Message['kind'], string> = {
  'connection-answer': t('sellers.answerToRequest'),
  customer: t('common.customer'),
  'metering-point': t('common.meteringPoint'),
  'grid-agreement': t('common.networkContract'),
  'metering-data': t('common.meterData'),
  'network-bill': t('sellers.networkBill'),
  'joint-invoice': t('sellers.jointInvoice'),
};

function Subject({ message: { invoiceNumber, meteringPointEic, customerId } }: { message: Message }) {
  if (invoiceNumber) return <InvoiceLink number={invoiceNumber} />;
  if (meteringPointEic) return <PointLink eic={meteringPointEic} />;
  return customerId && <CustomerLink id={customerId} />;
}

function Why({ message: { reason, waitsFor, retryAt } }: { message: Message }) {
  if (!reason)
    return waitsFor && t('sellers.waitsFor', { kind: KINDS[waitsFor.split('.')[0] as Message['kind']] });
  const details = [
    reason.by === 'hub' ? t('sellers.hubAnswer') : t('sellers.itCouldNotBeSent'),
    reason.traceId && t('sellers.forEleringSupport', { traceId: reason.traceId }),
    retryAt && t('sellers.nextTry', { retryAt }),
  ];
  return <TwoLines under={details.filter(Boolean).join(' · ')}>{causesText(reason.message)}</TwoLines>;
}

const counted = (label: string, count: number) => `${label} (${count}${count === MAX_COUNTED ? '+' : ''})`;
const QUEUED = t('sellers.itWillBeSentAgain');

export function Messages({ hub: { on, counts } }: { hub: Datahub }) {
  const [state, setState] = useState<Message['state']>('refused');
  const title = t('sellers.messages');
  const states = {
    refused: counted(t('sellers.refusedMessages'), counts.refused),
    due: counted(t('sellers.toSend'), counts.due),
    sent: counted(t('sellers.awaitingHub'), counts.sent),
    confirmed: t('sellers.confirmed'),
  };
  const resendAll = (
    <ActionButton action={() => call('POST /datahub/resends', { body: { allRefused: true } })} done={QUEUED}>
      {t('sellers.sendAllAgain')}
    </ActionButton>
  );
  return (
    <Section
      title={title}
      lead={t('sellers.messagesLead')}
      actions={on && state === 'refused' && counts.refused > 0 && resendAll}
    >
      <ChoiceBar label={t('common.show')} choices={states} value={state} onChange={setState} />
      <PagedRows
        label={title}
        list={useList('GET /datahub/messages', { query: { state, limit: 50 } })}
        empty={state === 'refused' ? t('sellers.hubHasRefusedNothing') : t('sellers.noSuchMessages')}
        columns={[
          {
            title: t('sellers.message'),
            cell: ({ kind, month }) => <TwoLines under={month && monthText(month)}>{KINDS[kind]}</TwoLines>,
          },
          { title: t('sellers.about'), cell: (message) => <Subject message={message} /> },
          {
            title: t('common.time'),
            cell: ({ confirmedAt, sentAt, dueSince }) =>
              instantText(
                { confirmed: confirmedAt, sent: sentAt, due: dueSince, refused: dueSince }[state] ?? dueSince,
              ),
          },
          ...(state === 'refused' || state === 'due'
            ? [{ title: t('common.reason'), cell: (message: Message) => <Why message={message} /> }]
            : []),
          {
            cell: ({ id }) =>
              on && (
                <ActionButton
                  {...IN_ROW}
                  action={() => call('POST /datahub/resends', { body: { ids: [id] } })}
                  done={QUEUED}
                >
                  {t('common.sendAgain')}
                </ActionButton>
              ),
          },
        ]}
      />
    </Section>
  );
}
