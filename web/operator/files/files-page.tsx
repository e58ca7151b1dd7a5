import { Stack, Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page, Section, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { instantText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { rich } from '../../words/rich.tsx';
import { BankFile } from './bank-file.tsx';
import { FILE_KINDS, RememberedLayouts } from './layouts.tsx';
import { LogFile } from './log-file.tsx';
import { MeterFile } from './meter-file.tsx';
import { PriceFile } from './price-file.tsx';

const TABS = {
  meters: FILE_KINDS['meter-data'],
  bank: FILE_KINDS['bank-statement'],
  prices: FILE_KINDS['spot-prices'],
  outages: FILE_KINDS['outage-log'],
};

function RecentFiles() {
  const title = t('files.importedLately');
  return (
    <Section title={title}>
      <PagedRows
        list={useList('GET /recent-files', {})}
        label={title}
        empty={t('files.noRecentFiles')}
        columns={[
          { title: t('files.what'), cell: ({ kind }) => FILE_KINDS[kind] },
          {
            title: t('files.file'),
            cell: ({ fileName }) => fileName && <span style={{ overflowWrap: 'anywhere' }}>{fileName}</span>,
          },
          { title: t('common.when'), cell: ({ takenAt }) => instantText(takenAt) },
          { title: t('files.rows'), isFigure: true, cell: ({ rows }) => numberText(rows) },
        ]}
      />
    </Section>
  );
}

export default function FilesPage() {
  const { operator, user } = useSession();
  const [tab, setTab] = useInAddress('tab', 'meters', Object.keys(TABS) as (keyof typeof TABS)[]);
  const { prices: _, ...withoutPrices } = TABS;
  return (
    <Page title={t('common.files')} lead={t('files.pageLead')}>
      <ChoiceBar
        label={t('files.kindOfFile')}
        choices={operator.commodities.includes('electricity') ? TABS : withoutPrices}
        value={tab}
        onChange={setTab}
      />
      <Stack className="card">
        {tab === 'meters' && <MeterFile next={<To path="/month">{t('files.onToMonth')}</To>} />}
        {tab === 'bank' && <BankFile />}
        {tab === 'prices' && <PriceFile />}
        {tab === 'outages' && <LogFile />}
      </Stack>
      <RecentFiles />
      <RememberedLayouts />
      {user?.role === 'admin' && (
        <Text size="sm" c="dimmed">
          {rich('files.customerSheetGoesElsewhere', { link: <To path="/setup">{t('files.settingUp')}</To> })}
        </Text>
      )}
    </Page>
  );
}
