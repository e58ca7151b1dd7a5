import { Stack, Text } from '@mantine/core';
import { useGet } from '../../api/queries.ts';
import type { Invoice, InvoiceLine, Reading } from '../../api/schema.d.ts';
import { Facts } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { dayText, eurosText, quantityText, registersText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';
import { OutageTimeline } from './outage-timeline.tsx';
import { SeriesChart } from './series-chart.tsx';
import { workingsOf } from './workings.tsx';

/** To the cent at least, and as finely as it is stated. */
const priceText = (price: string) =>
  /\.\d\d+[1-9]/.test(price) ? quantityText(price, '€') : eurosText(price);

export const productText = ({ quantity, unit, unitPrice }: InvoiceLine) =>
  quantity && unit && unitPrice && `${quantityText(quantity, unit)} × ${priceText(unitPrice)}`;

function readingText({ change, values }: Reading): string {
  const changed =
    change &&
    t('invoices.meterChanged', {
      oldFinal: registersText(change.oldFinal),
      newInitial: registersText(change.newInitial),
    });
  return [changed, values && registersText(values)].filter(Boolean).join('; ');
}

function useWhy({ number, month, customerId, payer }: Invoice, index: number) {
  const issued = useGet(
    'GET /invoices/{number}/lines/{index}',
    { params: { number: number ?? '', index } },
    { enabled: Boolean(number) },
  );
  const drafted = useGet(
    'GET /billing-runs/{month}/drafts/{customerId}/lines/{index}',
    {
      params: { month, customerId, index },
      query: { sellerEic: payer.kind === 'seller' ? payer.id : undefined },
    },
    { enabled: !number },
  );
  return number ? issued : drafted;
}

/** How a line's sum came about, on what clause, and from which data. */
export function Why({ invoice, index }: { invoice: Invoice; index: number }) {
  const line = invoice.lines[index]!;
  const { outage } = line.grounds;
  return (
    <Loaded query={useWhy(invoice, index)}>
      {({ basis, series, readings }) => (
        <Stack gap="sm">
          <Facts of={workingsOf(line, productText(line), series)} />
          {outage && <OutageTimeline breach={outage} />}
          {readings && (
            <Rows
              label={t('common.readings')}
              rows={readings}
              empty={t('invoices.thereAreNoReadings')}
              columns={[
                { title: t('invoices.readOn'), cell: ({ day }) => dayText(day) },
                { title: t('common.meterReading'), cell: readingText },
              ]}
            />
          )}
          {series && <SeriesChart series={series} line={line} isDraft={!invoice.number} />}
          <Text size="sm" c="dimmed">
            <b>{t('invoices.basis')}:</b> {inLanguage(basis)}
          </Text>
        </Stack>
      )}
    </Loaded>
  );
}
