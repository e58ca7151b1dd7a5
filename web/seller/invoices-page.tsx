import { useGet } from '../api/queries.ts';
import { Page } from '../kit/page.tsx';
import { Loaded } from '../kit/states.tsx';
import { BalanceTiles } from '../parts/account/balance.tsx';
import { Statement } from '../parts/account/statement.tsx';
import { JointInvoices } from '../parts/seller/joint-invoices.tsx';
import { t } from '../words/language.ts';
import { useOwnEic } from './own.tsx';

export default function InvoicesPage() {
  const eic = useOwnEic();
  const seller = useGet('GET /sellers/{eic}', { params: { eic } }).data;
  return (
    <Page title={t('common.invoices')} lead={[seller?.name, eic].filter(Boolean).join(' · ')}>
      <Loaded query={useGet('GET /sellers/{eic}/account', { params: { eic } })}>
        {(account) => <BalanceTiles account={account} />}
      </Loaded>
      <JointInvoices eic={eic} />
      <Statement of={{ eic }} />
    </Page>
  );
}
