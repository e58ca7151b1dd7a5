import { useParams } from 'react-router';
import { urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import { DownloadButton } from '../../kit/actions.tsx';
import { Page } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { InvoiceView } from '../../parts/invoice/invoice.tsx';
import { invoiceTitle } from '../../parts/invoice/status.tsx';
import { t } from '../../words/language.ts';
import { Disputes } from './disputes.tsx';

export default function InvoicePage() {
  const params = { number: useParams().number! };
  const invoice = useGet('GET /invoices/{number}', { params });
  const account = useGet('GET /me/account', {});
  return (
    <Page
      title={invoiceTitle({ kind: invoice.data?.kind ?? 'invoice', ...params })}
      back={{ to: '/invoices', label: t('common.invoices') }}
      actions={
        invoice.data && (
          <DownloadButton href={urlOf('GET /invoices/{number}/pdf', { params })}>
            {t('common.pdf')}
          </DownloadButton>
        )
      }
    >
      <Loaded query={invoice}>
        {(loaded) => (
          <>
            <InvoiceView invoice={loaded} />
            <Loaded query={account}>{(own) => <Disputes invoice={loaded} account={own} />}</Loaded>
          </>
        )}
      </Loaded>
    </Page>
  );
}
