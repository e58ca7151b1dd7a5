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
  company: t('common.company'),
  prices: t('common.priceLists'),
  users: t('settings.users'),
  keys: t('common.apiKeys'),
  templates: t('settings.mailTemplates'),
  versions: t('settings.versions'),
  jobs: t('settings.jobs'),
  audit: t('settings.auditLog'),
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
        {t('settings.sellersAndTheirKeys')}
      </Button>
      <Button component={Link} to="/setup" variant="subtle">
        {t('common.settingUp')}
      </Button>
    </>
  );
  return (
    <Page title={t('common.settings')} actions={elsewhere}>
      <ChoiceBar label={t('settings.partsOfSettings')} choices={TABS} value={tab} onChange={setTab} />
      <View />
    </Page>
  );
}
