import { useParams } from 'react-router';
import { urlOf } from '../api/client.ts';
import { useGet } from '../api/queries.ts';
import { DownloadButton } from '../kit/actions.tsx';
import { Page } from '../kit/page.tsx';
import { Loaded } from '../kit/states.tsx';
import { InvoiceView } from '../parts/invoice/invoice.tsx';
import { invoiceTitle } from '../parts/invoice/status.tsx';
import { t } from '../words/language.ts';

export default function InvoicePage() {
  const params = { number: useParams().number! };
  const query = useGet('GET /invoices/{number}', { params });
  const invoice = query.data;
  return (
    <Page
      title={invoice ? invoiceTitle(invoice) : t('common.invoice')}
      back={{ to: invoice ? `/?month=${invoice.month}` : '/', label: t('common.invoices') }}
      actions={
        invoice && (
          <>
            <DownloadButton href={urlOf('GET /invoices/{number}/pdf', { params })}>
              {t('common.pdf')}
            </DownloadButton>
            <DownloadButton href={urlOf('GET /invoices/{number}/e-invoice', { params })}>
              {t('sellers.eInvoice')}
            </DownloadButton>
            <DownloadButton href={urlOf('GET /invoices/{number}/ubl', { params })}>
              {t('sellers.ubl')}
            </DownloadButton>
          </>
        )
      }
    >
      <Loaded query={query}>{(found) => <InvoiceView invoice={found} />}</Loaded>
    </Page>
  );
}
