import { Stack, Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page, Section, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { instantText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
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
  const title = t('Viimati laaditud', 'Imported lately');
  return (
    <Section title={title}>
      <PagedRows
        list={useList('GET /recent-files', {})}
        label={title}
        empty={t(
          'Siia ilmuvad laaditud mõõteandmed, väljavõtted ja hinnad.',
          'Meter data, statements and prices show here once they are imported.',
        )}
        columns={[
          { title: t('Sisu', 'What'), cell: ({ kind }) => FILE_KINDS[kind] },
          {
            title: t('Fail', 'File'),
            cell: ({ fileName }) => fileName && <span style={{ overflowWrap: 'anywhere' }}>{fileName}</span>,
          },
          { title: t('Millal', 'When'), cell: ({ takenAt }) => instantText(takenAt) },
          { title: t('Ridu', 'Rows'), isFigure: true, cell: ({ rows }) => numberText(rows) },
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
    <Page
      title={t('Failid', 'Files')}
      lead={t(
        'Näete enne salvestamist, mis failis on. Fail võetakse vastu tervikuna või üldse mitte.',
        'You see what a file holds before it is saved. It is taken whole or not at all.',
      )}
    >
      <ChoiceBar
        label={t('Faili liik', 'The kind of file')}
        choices={operator.commodities.includes('electricity') ? TABS : withoutPrices}
        value={tab}
        onChange={setTab}
      />
      <Stack className="card">
        {tab === 'meters' && (
          <MeterFile next={<To path="/month">{t('Kuu arvelduse juurde', 'On to the month')}</To>} />
        )}
        {tab === 'bank' && <BankFile />}
        {tab === 'prices' && <PriceFile />}
        {tab === 'outages' && <LogFile />}
      </Stack>
      <RecentFiles />
      <RememberedLayouts />
      {user?.role === 'admin' && (
        <Text size="sm" c="dimmed">
          {t(
            'Klientide ja lepingute tabeli saab laadida',
            'The spreadsheet of customers and contracts goes in under',
          )}{' '}
          <To path="/setup">{t('seadistamise lehel', 'setting up')}</To>.
        </Text>
      )}
    </Page>
  );
}
