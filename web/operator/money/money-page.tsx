import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import { Accounting } from './accounting.tsx';
import { Breaches } from './debt/breaches.tsx';
import { Cases } from './debt/cases.tsx';
import { Complaints } from './debt/complaints.tsx';
import { Debt } from './debt/debt.tsx';
import { Payments } from './payments/payments.tsx';
import { Refunds } from './refunds.tsx';

const TABS = {
  payments: t('Laekumised', 'Payments'),
  debt: t('Võlad', 'Debt'),
  disconnections: t('Katkestamised', 'Disconnections'),
  complaints: t('Vaidlused', 'Disputes'),
  refunds: t('Tagastused', 'Refunds'),
  accounting: t('Raamatupidajale', 'For the accountant'),
};
type Tab = keyof typeof TABS;

export default function MoneyPage() {
  const [tab, setTab] = useInAddress<Tab>('tab', 'payments', Object.keys(TABS) as Tab[]);
  return (
    <Page title={t('Raha ja võlad', 'Money and debt')}>
      <ChoiceBar label={t('Teema', 'Subject')} choices={TABS} value={tab} onChange={setTab} />
      {tab === 'payments' && <Payments />}
      {tab === 'debt' && <Debt />}
      {tab === 'disconnections' && <Breaches />}
      {tab === 'disconnections' && <Cases />}
      {tab === 'complaints' && <Complaints />}
      {tab === 'refunds' && <Refunds />}
      {tab === 'accounting' && <Accounting />}
    </Page>
  );
}
