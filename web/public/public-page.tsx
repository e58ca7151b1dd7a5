import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useGet } from '../api/queries.ts';
import { useSession } from '../api/session.ts';
import { ChoiceBar, useInAddress } from '../kit/choice-bar.tsx';
import { Page } from '../kit/page.tsx';
import { t } from '../words/language.ts';
import { GeneralService } from './general-service.tsx';
import { Metering } from './metering.tsx';
import { PublicOutages } from './outages.tsx';
import { PriceList } from './price-list.tsx';

type Tab = 'outages' | 'prices' | 'metering' | 'general-service';

export default function PublicPage() {
  const { user } = useSession();
  const [tab, setTab] = useInAddress<Tab>('tab', 'outages', [
    'outages',
    'prices',
    'metering',
    'general-service',
  ]);
  const { generalService = [] } = useGet('GET /public/prices', {}).data ?? {};
  const tabs = {
    outages: t('common.outages'),
    prices: t('common.prices'),
    metering: t('common.metering'),
    ...(generalService.length > 0 && { 'general-service': t('common.generalService') }),
  };
  return (
    <Page
      title={t('public.outagesAndPrices')}
      actions={
        <Button component={Link} to="/" variant="default">
          {user ? t('public.backToApp') : t('common.signInButton')}
        </Button>
      }
    >
      <ChoiceBar<Tab> label={t('common.view')} choices={tabs} value={tab} onChange={setTab} />
      {tab === 'outages' && <PublicOutages />}
      {tab === 'prices' && <PriceList />}
      {tab === 'metering' && <Metering />}
      {tab === 'general-service' && <GeneralService prices={generalService} />}
    </Page>
  );
}
