import { Alert, Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import { tellDone } from '../../kit/actions.tsx';
import { Dialog, Form } from '../../kit/form/form.tsx';
import { Section, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import { useUnbilled } from './use-month.ts';

interface Account {
  month: string;
  customerId: string;
}

function Confirmation({ params, close, opened }: { params: Account; close: () => void; opened: boolean }) {
  const bill = useGet(
    'GET /billing-runs/{month}/accounts/{customerId}',
    { params },
    { fresh: true, enabled: opened },
  );
  const send = (total: string) =>
    call('POST /billing-runs/{month}/accounts/{customerId}/invoices', {
      params,
      body: { draftsTotal: total },
    }).catch((error: unknown) => {
      void bill.refetch();
      throw error;
    });
  return (
    <Loaded query={bill}>
      {({ invoices, total, reasons }) => (
        <Form
          send={() => send(total)}
          sendLabel={invoices > 0 ? t('month.confirmIssue') : t('month.closeWithoutInvoice')}
          onCancel={close}
          onDone={({ items }) => {
            close();
            tellDone(t('month.invoicesIssued', { count: items.length }));
          }}
        >
          <Text size="sm">
            <CustomerLink id={params.customerId} />
          </Text>
          <Text fw={600}>
            {invoices > 0 ? t('month.sumAsThingsStand', { total }) : t('month.nothingToBillNow')}
          </Text>
          {reasons.length > 0 && <Alert color="yellow">{causesText(reasons)}</Alert>}
        </Form>
      )}
    </Loaded>
  );
}

/** One customer's invoice for a month that is otherwise issued, at the sum that it comes to now. */
export function IssueOne({ month, customerId }: Account) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button size="xs" aria-haspopup="dialog" onClick={open}>
        {t('month.issueThisInvoice')}
      </Button>
      <Dialog opened={opened} onClose={close} title={t('month.issueInvoiceOf', { month })}>
        <Confirmation params={{ month, customerId }} close={close} opened={opened} />
      </Dialog>
    </>
  );
}

/** Nothing, if the month has none. */
export function UnbilledCancellations({ month }: { month: string }) {
  const rows = useUnbilled().data?.filter((one) => one.month === month) ?? [];
  if (rows.length === 0) return null;
  const title = t('month.cancelledAndUnbilled');
  return (
    <Section title={title} lead={t('month.cancelledAndUnbilledLead')}>
      <Rows
        label={title}
        rows={rows}
        empty={null}
        keyOf={({ number }) => number}
        columns={[
          { title: t('common.customer'), cell: ({ customerId }) => <CustomerLink id={customerId} /> },
          {
            title: t('common.invoice'),
            cell: ({ number }) => <To path={`/invoices/${number}`}>{number}</To>,
          },
          { cell: ({ customerId }) => <IssueOne month={month} customerId={customerId} /> },
        ]}
      />
    </Section>
  );
}
