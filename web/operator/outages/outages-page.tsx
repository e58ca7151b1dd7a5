import { Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import { Suspense, lazy } from 'react';
import { Link } from 'react-router';
import { useSession } from '../../api/session.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page } from '../../kit/page.tsx';
import { Waiting } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import { Deadlines } from './tabs/deadlines.tsx';
import { NearLimits } from './tabs/near-limits.tsx';
import { Register } from './tabs/register.tsx';
import { VoltageBreaches } from './tabs/voltage.tsx';

// The charts' code is large, and a phone in the field can do without it.
const Indices = lazy(() => import('./tabs/indices.tsx'));

const TABS = {
  outages: { label: t('common.outages'), Content: Register },
  indices: { label: t('outages.yearIndices'), Content: Indices },
  limits: { label: t('outages.nearYearlyLimit'), Content: NearLimits },
  voltage: { label: t('outages.voltage'), Content: VoltageBreaches },
  deadlines: { label: t('common.serviceDeadlines'), Content: Deadlines },
};
type Tab = keyof typeof TABS;

export default function OutagesPage() {
  const hasVoltage = useSession().operator.commodities.includes('electricity');
  const tabs = (Object.keys(TABS) as Tab[]).filter((one) => hasVoltage || one !== 'voltage');
  const [tab, setTab] = useInAddress<Tab>('tab', 'outages', tabs);
  const { Content } = TABS[tab];
  return (
    <Page
      title={t('common.outages')}
      actions={
        <Button component={Link} to="/outages/_new" size="md" leftSection={<Plus size={18} />}>
          {t('outages.newOutage')}
        </Button>
      }
    >
      <ChoiceBar
        label={t('common.view')}
        choices={Object.fromEntries(tabs.map((one) => [one, TABS[one].label]))}
        value={tab}
        onChange={setTab}
      />
      <Suspense fallback={<Waiting />}>
        <Content />
      </Suspense>
    </Page>
  );
}
