import { Group } from '@mantine/core';
import { urlOf } from '../../api/client.ts';
import { useGet, useList } from '../../api/queries.ts';
import type { JointInvoices as Batch } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { DownloadButton } from '../../kit/actions.tsx';
import { MonthStepper, useMonthInAddress } from '../../kit/choice-bar.tsx';
import { Facts, Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { addMonths } from '../../words/days.ts';
import { addressText, dayText, eurosText, numberText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';
import { InvoiceLink } from '../account/balance.tsx';
import { TwoLines } from '../account/cells.tsx';
import { isPositive } from '../account/sums.ts';

function Summary({ eic, batch }: { eic: string; batch: Batch }) {
  const { month, files, invoices, creditNotes, prepaid, credit, earlierDebt, dueOn } = batch;
  if (files === 0) return null;
  const fileOf = (part: number) =>
    urlOf('GET /sellers/{eic}/joint-invoices/{month}/e-invoices', {
      params: { eic, month },
      query: { part },
    });
  return (
    <Group justify="space-between" align="end">
      <Facts
        of={[
          [t('sellers.statementAsOf'), batch.issuedOn && dayText(batch.issuedOn)],
          [t('sellers.invoices'), numberText(invoices)],
          [t('sellers.creditNotes'), creditNotes > 0 && numberText(creditNotes)],
          [t('common.net'), eurosText(batch.net)],
          [t('common.vat'), eurosText(batch.vat)],
          [t('common.total'), eurosText(batch.total)],
          [t('invoices.coveredByPrepayment'), isPositive(prepaid) && eurosText(prepaid)],
          [t('sellers.statementAsksFor'), <b key="sum">{eurosText(batch.toPay)}</b>],
          [t('common.dueOn'), dueOn && dayText(dueOn)],
          [t('common.referenceNumber'), batch.referenceNumber],
          [t('sellers.creditForNextStatement'), isPositive(credit) && eurosText(credit)],
          [t('sellers.earlierDebtApart'), isPositive(earlierDebt) && eurosText(earlierDebt)],
        ]}
      />
      <Group gap="xs">
        <DownloadButton
          variant="filled"
          href={urlOf('GET /sellers/{eic}/joint-invoices/{month}/pdf', {
            params: { eic, month },
            query: { language },
          })}
        >
          {t('sellers.statementAsPdf')}
        </DownloadButton>
        {Array.from({ length: files }, (_, at) => (
          <DownloadButton key={at} href={fileOf(at + 1)}>
            {files === 1 ? t('sellers.eInvoicesInOneFile') : t('sellers.eInvoices', { part: at + 1, files })}
          </DownloadButton>
        ))}
      </Group>
    </Group>
  );
}

export function JointInvoices({ eic }: { eic: string }) {
  const [month, setMonth] = useMonthInAddress(addMonths(useSession().today, -1));
  const title = t('sellers.jointInvoices');
  return (
    <Section title={title} actions={<MonthStepper value={month} onChange={setMonth} />}>
      <Loaded query={useGet('GET /sellers/{eic}/joint-invoices/{month}', { params: { eic, month } })}>
        {(batch) => <Summary eic={eic} batch={batch} />}
      </Loaded>
      <PagedRows
        label={title}
        list={useList('GET /invoices', { query: { sellerEic: eic, month, limit: 25 } })}
        keyOf={({ number }) => number!}
        empty={t('sellers.noInvoiceMonthIssued')}
        columns={[
          { title: t('common.invoice'), cell: ({ number }) => <InvoiceLink number={number!} /> },
          {
            title: t('common.customer'),
            cell: ({ buyer }) => <TwoLines under={addressText(buyer.address)}>{buyer.name}</TwoLines>,
          },
          { title: t('common.due'), cell: ({ dueOn }) => dayText(dueOn) },
          { title: t('common.total'), cell: ({ total }) => eurosText(total), isFigure: true },
          {
            title: t('common.unpaid'),
            cell: ({ outstanding }) => eurosText(outstanding),
            isFigure: true,
          },
        ]}
      />
    </Section>
  );
}
