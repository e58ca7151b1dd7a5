import { Stack, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { BankStatement, StatementPreview } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { countText, dayText, eurosText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { FileFlow, nameOf } from './file-flow.tsx';
import { Warnings } from './how-read.tsx';

const OUTLOOKS = {
  matched: ['good', t('Maksja leitud', 'Payer found')],
  unmatched: ['warning', t('Tuleb käsitsi siduda', 'To match by hand')],
  known: ['quiet', t('Juba kirjendatud', 'Booked before')],
  payment: ['quiet', t('Laekumine', 'A payment')],
  reversal: ['bad', t('Pank võttis tagasi', 'Taken back by the bank')],
  returned: ['warning', t('Meie makse tuli tagasi', 'Our transfer came back')],
  debit: ['quiet', t('Väljaminek', 'Money out')],
} as const;

const FATES: Record<string, string> = {
  matched: t('Seotud', 'Matched'),
  unmatched: t('Sidumata', 'Unmatched'),
  reversed: t('Tagasi võetud', 'Reversed'),
  known: t('Varem kirjendatud', 'Booked before'),
  'refund-paid': t('Makstud tagastusi', 'Refunds paid'),
  'refund-returned': t('Tagasi tulnud tagastusi', 'Refunds that came back'),
};

function Preview({ entries, payments, received, first }: StatementPreview) {
  return (
    <>
      <Text size="sm">
        {countText(payments, ['laekumine', 'laekumist'], ['payment', 'payments'])}, {eurosText(received)}.
        {entries > first.length &&
          t(
            ` Allpool on ${entries} kandest esimesed ${first.length}.`,
            ` The first ${first.length} of ${entries} entries are below.`,
          )}
      </Text>
      <Rows
        label={t('Väljavõtte kanded', "The statement's entries")}
        rows={first}
        empty={t('Väljavõttes pole selle konto kandeid.', 'The statement has no entries of this account.')}
        columns={[
          { title: t('Kuupäev', 'Day'), cell: ({ bookedOn }) => dayText(bookedOn) },
          { title: t('Maksja', 'Payer'), cell: ({ payerName }) => payerName },
          { title: t('Selgitus', 'Text'), cell: ({ text }) => text },
          {
            title: t('Mis saab', 'What will happen'),
            cell: ({ kind, outlook }) => (
              <Status tone={OUTLOOKS[outlook ?? kind][0]}>{OUTLOOKS[outlook ?? kind][1]}</Status>
            ),
          },
          {
            title: t('Summa', 'Sum'),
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
  if (status === 'booking')
    return `${t('Kirjendan', 'Booking')}: ${numberText(done)} / ${numberText(entries)}`;
  const fates = Object.entries(FATES).flatMap(([fate, name]) =>
    counts[fate] ? `${name}: ${numberText(counts[fate])}.` : [],
  );
  return (
    <Stack gap="xs">
      <span>
        {t('Väljavõte on kirjendatud.', 'The statement is booked.')} {fates.join(' ')}{' '}
        {counts.unmatched ? (
          <To path="/money?tab=payments">{t('Seo käsitsi', 'Match by hand')}</To>
        ) : (
          <To path="/month">{t('Kuu arvelduse juurde', 'On to the month')}</To>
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
      label={t('Pangaväljavõte', 'A bank statement')}
      hint={t(
        'ISO XML (camt), panga CSV või nende zip. Kattuvad väljavõtted midagi topelt ei kirjenda.',
        "ISO XML (camt), the bank's CSV, or a zip of them. Statements that overlap book nothing twice.",
      )}
      check={(body, columns) =>
        call('POST /bank-statements/dry-run', { body, query: { columns: columns?.join() } })
      }
      preview={(found) => <Preview {...found} />}
      take={(body, columns) =>
        call('POST /bank-statements', { body, query: { columns: columns?.join(), fileName: nameOf(body) } })
      }
      takeLabel={t('Kirjenda laekumised', 'Book the payments')}
      result={(statement) => <Booked statement={statement} />}
    />
  );
}
