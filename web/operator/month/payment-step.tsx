import { Button, Progress, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { MonthStanding } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Section, Status, Tile, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Empty, Loaded } from '../../kit/states.tsx';
import { dayText, eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useUnpaid } from './use-month.ts';

export function PaymentStep({ standing: { month, run } }: { standing: MonthStanding }) {
  const { today } = useSession();
  const query = useUnpaid(month, Boolean(run?.issued));
  const title = t('month.whoHasNotPaid');
  if (!run?.issued) return <Empty>{t('month.noPaymentsBeforeIssue')}</Empty>;
  return (
    <Loaded query={query}>
      {({ unpaid, invoices, total, paid, outstanding, percent }) => (
        <>
          <div className="tiles">
            <Tile
              label={t('month.billed')}
              value={eurosText(total)}
              note={
                invoices < run.issued && !query.hasNextPage
                  ? t('month.invoicesWithoutCreditNotes', { count: invoices })
                  : t('month.invoiceCount', { count: invoices })
              }
            />
            <Tile
              label={t('common.paid')}
              value={eurosText(paid)}
              note={<Progress mt={6} aria-label={t('common.paid')} color="green" value={percent} />}
            />
            <Tile
              label={t('common.unpaid')}
              value={eurosText(outstanding)}
              note={t('month.invoiceCount', { count: unpaid.length })}
            />
          </div>
          {query.hasNextPage && (
            <Text size="sm">
              {t('month.sumsCoverOnlySome')}{' '}
              <Button
                size="xs"
                variant="default"
                loading={query.isFetchingNextPage}
                onClick={() => void query.fetchNextPage()}
              >
                {t('month.countOn')}
              </Button>
            </Text>
          )}
          <Section
            title={title}
            lead={<To path="/money?tab=payments">{t('month.paymentsThatFoundNoPayer')}</To>}
            actions={
              <Button component={Link} to="/files?tab=bank">
                {t('month.sendInBankStatement')}
              </Button>
            }
          >
            <Rows
              label={title}
              rows={unpaid}
              empty={t('month.allInvoicesPaid')}
              columns={[
                {
                  title: t('common.payer'),
                  cell: ({ customerId, name }) => <To path={`/customers/${customerId}`}>{name}</To>,
                },
                {
                  title: t('common.invoice'),
                  cell: ({ number }) => <To path={`/invoices/${number}`}>{number}</To>,
                },
                {
                  title: t('common.dueOn'),
                  cell: ({ dueOn }) =>
                    dueOn < today ? (
                      <Status tone="bad">{t('month.overdue', { dueOn })}</Status>
                    ) : (
                      dayText(dueOn)
                    ),
                },
                { title: t('common.unpaid'), isFigure: true, cell: (one) => eurosText(one.outstanding) },
              ]}
            />
          </Section>
        </>
      )}
    </Loaded>
  );
}
