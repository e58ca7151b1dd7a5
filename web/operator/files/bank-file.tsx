import { Stack, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { BankStatement, StatementPreview } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { TwoLines } from '../../parts/account/cells.tsx';
import { dayText, eurosText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { MATCHED_BY } from '../money/payments/payment-cells.tsx';
import { WAITS_BECAUSE } from '../money/payments/waiting.tsx';
import { FileFlow, nameOf } from './file-flow.tsx';
import { Warnings } from './how-read.tsx';

const OUTLOOKS = {
  matched: ['good', t('files.payerFound')],
  unmatched: ['warning', t('files.toMatchByHand')],
  known: ['quiet', t('files.bookedBefore')],
  payment: ['quiet', t('files.payment')],
  reversal: ['bad', t('files.takenBackByBank')],
  returned: ['warning', t('files.ourTransferCameBack')],
  debit: ['quiet', t('files.moneyOut')],
} as const;

const FATES: Record<string, string> = {
  matched: t('common.matched'),
  unmatched: t('files.unmatched'),
  reversed: t('files.reversed'),
  known: t('files.countBookedBefore'),
  'refund-paid': t('files.refundsPaid'),
  'refund-returned': t('files.refundsThatCameBack'),
};

function Outlook({ kind, outlook, goesTo = [], matchedBy, waitsBecause }: StatementPreview['first'][number]) {
  const [tone, text] = OUTLOOKS[outlook ?? kind];
  return (
    <TwoLines under={matchedBy ? MATCHED_BY[matchedBy] : waitsBecause && WAITS_BECAUSE[waitsBecause]}>
      <Status tone={tone}>{text}</Status>
      {goesTo.map(({ name, amount, invoiceNumber }, at) => (
        <div key={at}>
          {[name, invoiceNumber, goesTo.length > 1 && eurosText(amount)].filter(Boolean).join(' · ')}
        </div>
      ))}
    </TwoLines>
  );
}

function Preview({ entries, payments, received, first, bookedBefore }: StatementPreview) {
  return (
    <>
      {bookedBefore && (
        <Text size="sm" fw={600}>
          {t('files.statementWasBookedBefore', { day: bookedBefore })}
        </Text>
      )}
      <Text size="sm">
        {t('files.paymentsReceived', { payments, received })}{' '}
        {entries > first.length && t('files.firstOfEntriesAreBelow', { count: first.length, entries })}
      </Text>
      <Rows
        label={t('files.statementEntries')}
        rows={first}
        empty={t('files.statementNoEntriesAccount')}
        columns={[
          { title: t('common.day'), cell: ({ bookedOn }) => dayText(bookedOn) },
          { title: t('common.payer'), cell: ({ payerName }) => payerName },
          { title: t('files.text'), cell: ({ text }) => text },
          {
            title: t('files.whatWillHappen'),
            cell: (entry) => <Outlook {...entry} />,
          },
          {
            title: t('common.sum'),
            isFigure: true,
            cell: ({ kind, amount }) =>
              eurosText(['debit', 'reversal'].includes(kind) ? `-${amount}` : amount),
          },
        ]}
      />
    </>
  );
}

/** A long statement is booked in the background, so this follows it. */
function Booked({ statement }: { statement: BankStatement }) {
  const { data = statement } = useGet(
    'GET /bank-statements/{id}',
    { params: { id: statement.id } },
    { pollWhile: ({ status }) => status === 'booking' },
  );
  const { status, done, entries, counts, warnings } = data;
  if (statement.bookedBefore) return t('files.statementWasBookedBefore', { day: statement.bookedBefore });
  if (status === 'booking') return t('files.booking', { done, entries });
  const fates = Object.entries(FATES).flatMap(([fate, name]) =>
    counts[fate] ? `${name}: ${numberText(counts[fate])}.` : [],
  );
  return (
    <Stack gap="xs">
      <span>
        {t('files.statementIsBooked')} {fates.join(' ')}{' '}
        {counts.unmatched ? (
          <To path="/money?tab=payments">{t('files.matchByHand')}</To>
        ) : (
          <To path="/month">{t('files.onToMonth')}</To>
        )}
      </span>
      <Warnings of={warnings} />
    </Stack>
  );
}

export function BankFile() {
  return (
    <FileFlow
      kind="bank-statement"
      label={t('files.bankStatementToDrop')}
      hint={t('files.bankStatementHint')}
      check={(body, columns) =>
        call('POST /bank-statements/dry-run', { body, query: { columns: columns?.join() } })
      }
      preview={(found) => <Preview {...found} />}
      take={(body, columns) =>
        call('POST /bank-statements', { body, query: { columns: columns?.join(), fileName: nameOf(body) } })
      }
      takeLabel={t('files.bookPayments')}
      result={(statement) => <Booked statement={statement} />}
    />
  );
}
