import { useList } from '../../api/queries.ts';
import { Page, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { InvoiceStatus, invoiceTitle } from '../../parts/invoice/status.tsx';
import { dayText, eurosText, monthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export default function InvoicesPage() {
  const list = useList('GET /invoices', { query: { limit: 12 } });
  const title = t('common.invoices');
  return (
    <Page title={title} lead={t('selfService.openInvoiceSeeWhere')}>
      <div className="card">
        <PagedRows
          list={list}
          label={title}
          keyOf={({ number }) => number!}
          empty={t('selfService.thereAreNoInvoicesYet')}
          columns={[
            {
              title: t('common.invoice'),
              cell: (invoice) => (
                <To path={`/invoices/${invoice.number}`}>
                  {invoiceTitle(invoice)}, {monthText(invoice.month)}
                </To>
              ),
            },
            { title: t('common.dueOn'), cell: ({ dueOn }) => dayText(dueOn) },
            { title: t('common.state'), cell: (invoice) => <InvoiceStatus invoice={invoice} /> },
            { title: t('common.invoiceTotal'), cell: ({ total }) => eurosText(total), isFigure: true },
          ]}
        />
      </div>
    </Page>
  );
}
