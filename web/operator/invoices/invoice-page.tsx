import { Alert, Button, Group, Menu } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ChevronDown } from 'lucide-react';
import { useNavigate, useParams } from 'react-router';
import { call, urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { Invoice } from '../../api/schema.d.ts';
import { DownloadButton } from '../../kit/actions.tsx';
import { TextField } from '../../kit/form/fields.tsx';
import { FormModal } from '../../kit/form/form.tsx';
import { Page, To } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { InvoiceView } from '../../parts/invoice/invoice.tsx';
import { invoiceTitle } from '../../parts/invoice/status.tsx';
import { LANGUAGE_NAMES } from '../../words/format.ts';
import { LANGUAGES, t } from '../../words/language.ts';
import { IssueOne } from '../month/issue-one.tsx';
import { useUnbilled } from '../month/use-month.ts';

function Actions({ invoice, number }: { invoice: Invoice; number: string }) {
  const [isCancelling, cancelling] = useDisclosure();
  const navigate = useNavigate();
  const params = { number };
  const copies = [
    ...LANGUAGES.filter((one) => one !== invoice.language).map((language) => [
      t('invoices.pdfInLanguage', { language: LANGUAGE_NAMES[language] }),
      urlOf('GET /invoices/{number}/pdf', { params, query: { language } }),
    ]),
    [t('invoices.estonianEInvoiceXml'), urlOf('GET /invoices/{number}/e-invoice', { params })],
    [t('invoices.peppolEInvoiceUbl'), urlOf('GET /invoices/{number}/ubl', { params })],
  ];
  return (
    <>
      <DownloadButton variant="filled" href={urlOf('GET /invoices/{number}/pdf', { params })}>
        {t('common.pdf')}
      </DownloadButton>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" rightSection={<ChevronDown size={15} />}>
            {t('common.more')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {copies.map(([label, href]) => (
            <Menu.Item key={href} component="a" href={href} download>
              {label}
            </Menu.Item>
          ))}
          {!invoice.cancels && !invoice.cancelledBy && (
            <Menu.Item c="var(--mantine-color-error)" aria-haspopup="dialog" onClick={cancelling.open}>
              {t('invoices.cancelInvoice')}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      <FormModal
        opened={isCancelling}
        onClose={cancelling.close}
        title={t('invoices.cancelInvoiceNumbered', { number })}
        lead={t('invoices.customerGetsCreditNote')}
        isDangerous
        send={(body: { reason: string }) => call('POST /invoices/{number}/cancellation', { params, body })}
        sendLabel={t('invoices.cancelInvoice')}
        onDone={(note) => void navigate(`/invoices/${note.number}`)}
      >
        <TextField
          name="reason"
          label={t('common.reason')}
          description={t('invoices.customerSeesCreditNote')}
          required
        />
      </FormModal>
    </>
  );
}

export default function InvoicePage() {
  const { number = '' } = useParams();
  const query = useGet('GET /invoices/{number}', { params: { number } });
  const invoice = query.data;
  const unbilled = useUnbilled().data?.find((one) => one.number === (invoice?.cancels ?? number));
  return (
    <Page
      title={invoiceTitle(invoice ?? { kind: 'invoice', number })}
      back={{ to: invoice ? `/invoices?month=${invoice.month}` : '/invoices', label: t('common.invoices') }}
      lead={
        invoice && (
          <>
            <To path={`/customers/${invoice.customerId}`}>{invoice.buyer.name}</To> ·{' '}
            <To path={`/invoices?customerId=${invoice.customerId}`}>{t('common.customerInvoices')}</To>
          </>
        )
      }
      actions={invoice && <Actions invoice={invoice} number={number} />}
    >
      {unbilled && (
        <Alert color="yellow">
          <Group justify="space-between" gap="xs">
            {t('invoices.cancelledMonthUnbilled', { month: unbilled.month })}
            <IssueOne month={unbilled.month} customerId={unbilled.customerId} />
          </Group>
        </Alert>
      )}
      <Loaded query={query}>{(loaded) => <InvoiceView invoice={loaded} />}</Loaded>
    </Page>
  );
}
