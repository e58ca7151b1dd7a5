import { useList } from '../../api/queries.ts';
import { Section, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { InvoiceStatus, invoiceTitle } from '../../parts/invoice/status.tsx';
import { dayText, eurosText, monthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export function CustomerInvoices({ customerId }: { customerId: string }) {
  const title = t('common.invoices');
  // The API starts from the oldest, and a page holds twenty years of them.
  const list = useList('GET /invoices', { query: { customerId, limit: 240 } });
  return (
    <Section title={title}>
      <PagedRows
        list={{ ...list, data: list.data?.toReversed() } as typeof list}
        label={title}
        keyOf={({ number }) => number!}
        columns={[
          {
            title: t('common.invoice'),
            cell: (invoice) => <To path={`/invoices/${invoice.number}`}>{invoiceTitle(invoice)}</To>,
          },
          { title: t('common.month'), cell: ({ month }) => monthText(month) },
          { title: t('common.paymentDueOn'), cell: ({ dueOn }) => dayText(dueOn) },
          { title: t('common.state'), cell: (invoice) => <InvoiceStatus invoice={invoice} /> },
          { title: t('common.invoiceTotal'), cell: ({ total }) => eurosText(total), isFigure: true },
        ]}
        empty={t('customers.thereAreNoInvoicesYet')}
      />
    </Section>
  );
}
