import { Group } from '@mantine/core';
import type { Answer } from '../api/client.ts';
import { urlOf } from '../api/client.ts';
import { SheetDownloads } from '../kit/actions.tsx';
import { Section } from '../kit/page.tsx';
import type { Column } from '../kit/rows.tsx';
import { Rows } from '../kit/rows.tsx';
import { dayText, monthText } from '../words/format.ts';
import { language, t } from '../words/language.ts';
import { priceText } from './price-list.tsx';

type Price = Answer<'GET /public/prices'>['generalService'][number];

export const GENERAL_SERVICE_COLUMNS: Column<Price>[] = [
  { title: t('common.month'), cell: ({ month }) => monthText(month) },
  { title: t('common.published'), cell: ({ publishedOn }) => dayText(publishedOn) },
  {
    title: t('public.weightedExchangePrice'),
    isFigure: true,
    cell: (row) => priceText(row.weightedCentsPerKwh),
  },
  { title: t('common.margin'), isFigure: true, cell: (row) => priceText(row.marginCentsPerKwh) },
  {
    title: t('public.priceCKwh'),
    isFigure: true,
    cell: (row) => <b>{priceText(row.centsPerKwh)}</b>,
  },
];

export function GeneralService({ prices }: { prices: Price[] }) {
  const title = t('common.generalServicePrice');
  return (
    <Section title={title} lead={t('public.forThoseWithNoSeller')}>
      <Rows
        label={title}
        rows={prices}
        empty={t('public.pricePublishedOnceMonth')}
        columns={[
          ...GENERAL_SERVICE_COLUMNS,
          {
            title: t('common.sourceData'),
            isFigure: true,
            cell: ({ month }) => (
              <Group justify="end">
                <SheetDownloads
                  urlFor={(format) =>
                    urlOf('GET /public/general-service-prices/{month}', {
                      params: { month },
                      query: { format, headings: language },
                    })
                  }
                />
              </Group>
            ),
          },
        ]}
      />
    </Section>
  );
}
