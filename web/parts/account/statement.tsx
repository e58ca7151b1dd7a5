import { Button } from '@mantine/core';
import { useState } from 'react';
import { urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { StatementRow } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { SheetDownloads } from '../../kit/actions.tsx';
import { YearStepper } from '../../kit/choice-bar.tsx';
import { Section } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { dayText, eurosText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';
import { InvoiceLink } from './balance.tsx';

const ROWS_AT_A_TIME = 15;

const KINDS: Record<string, string> = {
  opening: t('invoices.openingBalance'),
  invoice: t('common.invoice'),
  'credit-note': t('common.creditNote'),
  payment: t('common.payment'),
  reversal: t('invoices.entryUndone'),
  refund: t('common.refund'),
  'write-off': t('invoices.writeOff'),
  deposit: t('invoices.deposit'),
  'deposit-return': t('invoices.depositReturned'),
};

function Entries({ rows }: { rows: StatementRow[] }) {
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const latestFirst = rows.filter(({ kind }) => kind !== 'closing').toReversed();
  return (
    <>
      <Rows
        label={t('invoices.entries')}
        rows={latestFirst.slice(0, shown)}
        empty={null}
        columns={[
          {
            title: t('invoices.entry'),
            cell: ({ kind, invoiceNumber }) => (
              <span>
                {KINDS[kind]} {invoiceNumber && <InvoiceLink number={invoiceNumber} />}
              </span>
            ),
          },
          { title: t('common.day'), cell: ({ day }) => dayText(day) },
          { title: t('common.amount'), cell: ({ amount }) => amount && eurosText(amount), isFigure: true },
          { title: t('common.balance'), cell: ({ balance }) => eurosText(balance), isFigure: true },
        ]}
      />
      {latestFirst.length > shown && (
        <Button variant="subtle" onClick={() => setShown(shown * 4)}>
          {t('common.showMore')}
        </Button>
      )}
    </>
  );
}

/** A customer's or a seller's account, a year at a time. */
export function Statement({ of }: { of: { id: string } | { eic: string } }) {
  const { today } = useSession();
  const [year, setYear] = useState(today.slice(0, 4));
  const days = { firstDay: `${year}-01-01`, lastDay: today.startsWith(year) ? today : `${year}-12-31` };
  const operation = 'id' in of ? 'GET /customers/{id}/statement' : 'GET /sellers/{eic}/statement';
  const statement = useGet(operation, { params: of, query: days });
  return (
    <Section
      title={t('invoices.statement')}
      lead={t('invoices.latestFirstPositiveBalance')}
      actions={
        <>
          <YearStepper value={year} onChange={setYear} />
          <SheetDownloads
            urlFor={(format) =>
              urlOf(operation, { params: of, query: { ...days, format, headings: language } })
            }
          />
        </>
      }
    >
      <Loaded query={statement}>{({ items }) => <Entries rows={items} />}</Loaded>
    </Section>
  );
}
