import type { ComponentType } from 'react';
import { ChoiceBar, YearStepper, useInAddress } from '../kit/choice-bar.tsx';
import { Page } from '../kit/page.tsx';
import { t } from '../words/language.ts';
import { Prices } from './prices.tsx';
import { Breaches, OutageRegister, ServiceDeadlines } from './quality.tsx';
import { Reliability } from './reliability.tsx';
import { Reconciliation, Sales } from './sales.tsx';
import { REPORT_NAMES } from './words.ts';
import { useYear } from './year.ts';

type Tabs = Record<string, [label: string, Content: ComponentType<{ year: number }>]>;

const TABS: Tabs = {
  reliability: [REPORT_NAMES.reliability, Reliability],
  outages: [t('common.outages'), OutageRegister],
  breaches: [t('regulator.breachesTab'), Breaches],
  deadlines: [REPORT_NAMES['service-deadlines'], ServiceDeadlines],
  sales: [t('regulator.sales'), Sales],
  reconciliation: [REPORT_NAMES.reconciliation, Reconciliation],
  prices: [t('common.prices'), Prices],
};

/** Every report for a year. The tabs in `more` do not go by the year. */
export function Reports({ lead, more = {} }: { lead: string; more?: Tabs }) {
  const tabs = { ...TABS, ...more };
  const [tab, setTab] = useInAddress('tab', 'reliability', Object.keys(tabs));
  const [year, setYear] = useYear();
  const [, Content] = tabs[tab]!;
  return (
    <Page
      title={t('common.reports')}
      lead={lead}
      actions={tab in TABS && <YearStepper value={year} onChange={setYear} />}
    >
      <ChoiceBar
        label={t('common.report')}
        choices={Object.fromEntries(Object.entries(tabs).map(([name, [label]]) => [name, label]))}
        value={tab}
        onChange={setTab}
      />
      <Content key={year} year={Number(year)} />
    </Page>
  );
}
