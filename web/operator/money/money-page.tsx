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
  payments: t('money.payments'),
  debt: t('money.debtTab'),
  disconnections: t('money.disconnections'),
  complaints: t('money.disputes'),
  refunds: t('money.refunds'),
  accounting: t('money.forAccountant'),
};
type Tab = keyof typeof TABS;

export default function MoneyPage() {
  const [tab, setTab] = useInAddress<Tab>('tab', 'payments', Object.keys(TABS) as Tab[]);
  return (
    <Page title={t('money.moneyAndDebt')}>
      <ChoiceBar label={t('common.subject')} choices={TABS} value={tab} onChange={setTab} />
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
