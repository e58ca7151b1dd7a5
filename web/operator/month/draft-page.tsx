import { useParams, useSearchParams } from 'react-router';
import { useGet } from '../../api/queries.ts';
import { Page, To } from '../../kit/page.tsx';
import { Empty, Loaded, Waiting } from '../../kit/states.tsx';
import { InvoiceView } from '../../parts/invoice/invoice.tsx';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import { OutdatedDrafts } from './run.tsx';
import { useStanding } from './use-month.ts';

export default function DraftPage() {
  const { month = '', customerId = '' } = useParams();
  const payerId = useSearchParams()[0].get('seller') ?? customerId;
  const drafts = useGet('GET /invoices', { query: { status: 'draft', month, customerId } });
  const standing = useStanding(month).data;
  const isStale = standing?.outdated ?? standing?.run?.status === 'running';
  const invoices = <To path={`/invoices?customerId=${customerId}`}>{t('common.customerInvoices')}</To>;
  return (
    <Page
      title={t('common.draftInvoice')}
      back={{ to: `/month?month=${month}&step=drafts`, label: t('month.drafts') }}
      lead={
        <>
          <CustomerLink id={customerId} /> · {invoices}
        </>
      }
    >
      {standing && <OutdatedDrafts standing={standing} />}
      <Loaded query={drafts}>
        {({ items }) => {
          if (isStale) return <Waiting />;
          const draft = items.find(({ payer }) => payer.id === payerId) ?? items[0];
          return draft ? (
            <InvoiceView invoice={draft} />
          ) : (
            <Empty action={invoices}>{t('month.thisDraftIsGone')}</Empty>
          );
        }}
      </Loaded>
    </Page>
  );
}
