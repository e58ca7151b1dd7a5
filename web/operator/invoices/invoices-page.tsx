import { Button, Group } from '@mantine/core';
import { useSearchParams } from 'react-router';
import { useGet, useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { MonthStepper, useMonthInAddress } from '../../kit/choice-bar.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Page, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { InvoiceStatus } from '../../parts/invoice/status.tsx';
import { addMonths, monthOf } from '../../words/days.ts';
import { dayText, eurosText, monthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerField, CustomerLink } from '../search/pickers.tsx';
import { OldCorrections } from './old-corrections.tsx';

const TITLE = t('common.invoices');

function List({ month, customerId }: { month?: string; customerId?: string }) {
  // A customer has few, and the latest matter most.
  const list = useList('GET /invoices', { query: { month, customerId, limit: customerId ? 300 : 50 } });
  return (
    <div className="card">
      <PagedRows
        list={customerId ? ({ ...list, data: list.data?.toReversed() } as typeof list) : list}
        label={TITLE}
        keyOf={({ number }) => number!}
        empty={
          <>
            {t('invoices.noInvoicesHereYet')}{' '}
            <To path={month ? `/month?month=${month}` : '/month'}>{t('invoices.openMonth')}</To>
          </>
        }
        columns={[
          {
            title: t('invoices.number'),
            cell: ({ number }) => <To path={`/invoices/${number}`}>{number}</To>,
          },
          customerId
            ? { title: t('common.month'), cell: (invoice) => monthText(invoice.month) }
            : {
                title: t('common.customer'),
                cell: ({ buyer, seller }) => (seller ? `${buyer.name} (${seller.name})` : buyer.name),
              },
          { title: t('common.dueOn'), cell: ({ dueOn }) => dayText(dueOn) },
          { title: t('common.state'), cell: (invoice) => <InvoiceStatus invoice={invoice} /> },
          { title: t('common.total'), isFigure: true, cell: ({ total }) => eurosText(total) },
          {
            title: t('common.unpaid'),
            isFigure: true,
            cell: ({ outstanding }) => outstanding !== '0.00' && eurosText(outstanding),
          },
        ]}
      />
    </div>
  );
}

function OfMonth({ latest }: { latest: string }) {
  const [month, setMonth] = useMonthInAddress(latest);
  const [, setSearch] = useSearchParams();
  return (
    <Page title={TITLE}>
      <Group justify="space-between" gap="xs">
        <MonthStepper value={month} onChange={setMonth} />
        <FormDialog
          title={t('invoices.oneCustomerInvoices')}
          send={({ customerId }: { customerId: string }) => Promise.resolve(setSearch({ customerId }))}
          sendLabel={t('common.show')}
        >
          <CustomerField name="customerId" required />
        </FormDialog>
      </Group>
      <List month={month} />
    </Page>
  );
}

export default function InvoicesPage() {
  const { today } = useSession();
  const [search, setSearch] = useSearchParams();
  const customerId = search.get('customerId');
  const runs = useGet('GET /billing-runs', { query: { limit: 1000 } }, { enabled: !customerId });
  if (!customerId)
    return (
      <Loaded query={runs}>
        {({ items }) => (
          <OfMonth
            latest={items.findLast(({ issued }) => issued > 0)?.month ?? addMonths(monthOf(today), -1)}
          />
        )}
      </Loaded>
    );
  return (
    <Page
      title={TITLE}
      lead={<CustomerLink id={customerId} />}
      actions={
        <Button variant="default" onClick={() => setSearch({})}>
          {t('invoices.allCustomersInvoices')}
        </Button>
      }
    >
      <OldCorrections customerId={customerId} />
      <List customerId={customerId} />
    </Page>
  );
}
