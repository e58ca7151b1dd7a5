import { Button, Group, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useList } from '../../../api/queries.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { MonthStepper, useMonthInAddress } from '../../../kit/choice-bar.tsx';
import { Section } from '../../../kit/page.tsx';
import type { Column } from '../../../kit/rows.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { monthOf } from '../../../words/days.ts';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { inOneLine } from '../../../words/parse.ts';
import { NewPayment } from './new-payment.tsx';
import { Payer, PaymentSteps, Whose } from './payment-cells.tsx';
import { Waiting } from './waiting.tsx';

const TYPING_MS = 300;

const columnsWith = (whose: Column<Payment>): Column<Payment>[] => [
  { title: t('common.payer'), cell: (payment) => <Payer payment={payment} /> },
  { title: t('money.received'), cell: ({ receivedOn }) => dayText(receivedOn) },
  { title: t('common.amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
  whose,
  { cell: (payment) => <PaymentSteps payment={payment} /> },
];

/** Few at a time, as each asks for its own suggestions. */
function Unmatched() {
  const title = t('money.toMatch');
  return (
    <Section
      title={title}
      lead={t('money.unmatchedLead')}
      actions={
        <Button component={Link} to="/files?tab=bank" variant="default">
          {t('money.addBankStatement')}
        </Button>
      }
    >
      <PagedRows
        label={title}
        list={useList('GET /payments', { query: { status: 'unmatched', limit: 10 } })}
        empty={t('money.everyPaymentIsMatched')}
        columns={columnsWith({
          title: t('money.likelyFrom'),
          cell: (payment) => <Waiting payment={payment} />,
        })}
      />
    </Section>
  );
}

function OfMonth() {
  const [month, setMonth] = useMonthInAddress(monthOf(useSession().today));
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(inOneLine(typed).trim(), TYPING_MS);
  const title = t('money.monthPayments');
  return (
    <Section title={title} actions={<NewPayment />}>
      <Group justify="space-between" gap="xs">
        <MonthStepper value={month} onChange={setMonth} />
        <TextInput
          type="search"
          flex="0 1 21rem"
          maxLength={100}
          aria-label={t('money.searchThisMonthPayments')}
          placeholder={t('money.payerTextReferenceOrAmount')}
          leftSection={<Search size={15} />}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Group>
      <PagedRows
        label={title}
        list={useList('GET /payments', { query: { month, q, limit: q ? 100 : 25 } })}
        empty={q ? t('money.monthNoSuchPayment') : t('money.noPaymentsInThisMonth')}
        columns={columnsWith({ title: t('money.whose'), cell: (payment) => <Whose payment={payment} /> })}
      />
    </Section>
  );
}

export const Payments = () => (
  <>
    <Unmatched />
    <OfMonth />
  </>
);
