import { useSearchParams } from 'react-router';
import { t } from '../../words/language.ts';

/** The prices' pages serve the setting up too, and then lead back to it. `carried` goes into the next page's address. */
export function useWayBack(tab: 'prices' | 'versions' = 'prices') {
  const isSetup = useSearchParams()[0].get('for') === 'setup';
  const carried: Record<string, string> = isSetup ? { for: 'setup' } : {};
  const back = isSetup
    ? { to: '/setup?step=prices', label: t('common.settingUp') }
    : { to: `/settings?tab=${tab}`, label: t('common.settings') };
  return { back, carried };
}
