import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import { Keys } from './access/keys.tsx';
import { Users } from './access/users.tsx';
import { AuditLog } from './audit/audit-log.tsx';
import { Company } from './company.tsx';
import { Jobs } from './jobs.tsx';
import { PriceLists } from './prices/price-lists.tsx';
import { Templates } from './templates/templates.tsx';
import { Versions } from './versions/versions.tsx';

const TABS = {
  company: t('Ettevõte', 'Company'),
  prices: t('Hinnakirjad', 'Price lists'),
  users: t('Kasutajad', 'Users'),
  keys: t('API võtmed', 'API keys'),
  templates: t('Kirjamallid', 'Mail templates'),
  versions: t('Versioonid', 'Versions'),
  jobs: t('Taustatööd', 'Jobs'),
  audit: t('Tegevuslogi', 'Audit log'),
};
type Tab = keyof typeof TABS;

const VIEWS = {
  company: Company,
  prices: PriceLists,
  users: Users,
  keys: Keys,
  templates: Templates,
  versions: Versions,
  jobs: Jobs,
  audit: AuditLog,
};

export default function SettingsPage() {
  const [tab, setTab] = useInAddress<Tab>('tab', 'company', Object.keys(TABS) as Tab[]);
  const View = VIEWS[tab];
  const elsewhere = (
    <>
      <Button component={Link} to="/sellers" variant="subtle">
        {t('Müüjad ja nende võtmed', 'Sellers and their keys')}
      </Button>
      <Button component={Link} to="/setup" variant="subtle">
        {t('Algseadistus', 'Setting up')}
      </Button>
    </>
  );
  return (
    <Page title={t('Seaded', 'Settings')} actions={elsewhere}>
      <ChoiceBar
        label={t('Seadete osad', 'Parts of the settings')}
        choices={TABS}
        value={tab}
        onChange={setTab}
      />
      <View />
    </Page>
  );
}
