import { useState } from 'react';
import type { Paged } from '../../../api/queries.ts';
import { useList } from '../../../api/queries.ts';
import type { Complaint } from '../../../api/schema.d.ts';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { InvoiceLink } from '../../../parts/account/balance.tsx';
import { Deadline, TwoLines } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { AnswerComplaint, COMPLAINT_KINDS, NewComplaint } from './complaint-forms.tsx';

function Outcome({ complaint: { answer, answerBy } }: { complaint: Complaint }) {
  if (!answer) return <Deadline day={answerBy} />;
  return (
    <TwoLines under={`${dayText(answer.on)}: ${answer.text}`}>
      <Status tone={answer.founded ? 'info' : 'quiet'}>
        {answer.founded ? t('money.founded') : t('money.unfounded')}
      </Status>
    </TwoLines>
  );
}

const byDeadline = ({ answerBy: one = '9' }: Complaint, { answerBy: other = '9' }: Complaint) =>
  one.localeCompare(other);

export function ComplaintRows({ list, isAnswered }: { list: Paged<Complaint>; isAnswered?: boolean }) {
  return (
    <PagedRows
      label={t('money.disputesAndComplaints')}
      list={{ ...list, data: isAnswered ? list.data : list.data?.toSorted(byDeadline) } as Paged<Complaint>}
      empty={isAnswered ? t('money.noneHasBeenAnsweredYet') : t('money.nothingWaitsForAnswer')}
      columns={[
        {
          title: t('common.customer'),
          cell: ({ customerId, receivedOn, late }) => (
            <TwoLines under={late ? t('money.receivedLate', { receivedOn }) : dayText(receivedOn)}>
              <CustomerLink id={customerId} />
            </TwoLines>
          ),
        },
        {
          title: t('money.about'),
          cell: ({ kind, invoiceNumber, text }) => (
            <TwoLines under={text}>
              {COMPLAINT_KINDS[kind]} {invoiceNumber && <InvoiceLink number={invoiceNumber} />}
            </TwoLines>
          ),
        },
        { title: t('common.amount'), cell: ({ amount }) => amount && eurosText(amount), isFigure: true },
        {
          title: isAnswered ? t('common.answer') : t('money.answerBy'),
          cell: (one) => <Outcome complaint={one} />,
        },
        { cell: (one) => !one.answer && <AnswerComplaint complaint={one} /> },
      ]}
    />
  );
}

export function Complaints() {
  const [status, setStatus] = useState<Complaint['status']>('open');
  return (
    <Section title={t('money.disputesAndComplaints')} actions={<NewComplaint />}>
      <ChoiceBar
        label={t('common.show')}
        choices={{ open: t('money.toAnswer'), answered: t('money.answered') }}
        value={status}
        onChange={setStatus}
      />
      <ComplaintRows
        list={useList('GET /complaints', { query: { status } })}
        isAnswered={status === 'answered'}
      />
    </Section>
  );
}
