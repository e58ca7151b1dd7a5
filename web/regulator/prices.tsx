import { Status } from '../kit/page.tsx';
import { GENERAL_SERVICE_COLUMNS } from '../public/general-service.tsx';
import { priceText } from '../public/price-list.tsx';
import { periodText } from '../words/format.ts';
import { language, t } from '../words/language.ts';
import { unitText } from '../words/units.ts';
import { ReportDownloads } from './downloads.tsx';
import { ReportSection } from './report-section.tsx';
import { REPORT_NAMES } from './words.ts';

const SOURCES: Partial<Record<string, string>> = {
  illustrative: t('common.illustrative'),
  secondary: t('regulator.secondHand'),
};

export function Prices({ year }: { year: number }) {
  return (
    <>
      <ReportSection
        report="GET /regulator/price-lists"
        query={{ firstDay: `${year}-01-01`, lastDay: `${year}-12-31`, headings: language }}
        title={REPORT_NAMES['price-lists']}
        lead={t('regulator.pricesLead')}
        columns={[
          {
            title: t('common.charge'),
            cell: ({ charge, appliesTo }) => [charge, appliesTo].filter(Boolean).join(', '),
          },
          { title: t('common.package'), cell: (row) => row.package },
          { title: t('regulator.inForce'), cell: periodText },
          {
            title: t('common.note'),
            cell: ({ confidence }) =>
              SOURCES[confidence] && <Status tone="warning">{SOURCES[confidence]}</Status>,
          },
          {
            title: t('regulator.price'),
            isFigure: true,
            cell: ({ price, unit }) => `${priceText(price)} ${unitText(unit)}`,
          },
        ]}
      />
      <ReportSection
        report="GET /regulator/general-service-prices"
        query={{ year }}
        title={REPORT_NAMES['general-service-prices']}
        columns={[
          ...GENERAL_SERVICE_COLUMNS,
          {
            title: t('common.sourceData'),
            isFigure: true,
            cell: ({ month }) => (
              <ReportDownloads report="GET /regulator/general-service-prices/data" query={{ month }} />
            ),
          },
        ]}
      />
    </>
  );
}
