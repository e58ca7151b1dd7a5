import { useGet, useList } from '../../../api/queries.ts';
import type { Debtor } from '../../../api/schema.d.ts';
import { Section, Status, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { DueDay } from '../../../parts/account/balance.tsx';
import { IN_ROW, TwoLines } from '../../../parts/account/cells.tsx';
import { isPositive } from '../../../parts/account/sums.ts';
import { eurosText } from '../../../words/format.ts';
import { language, t } from '../../../words/language.ts';
import { Ageing } from './ageing.tsx';
import { NewNotice } from './case-forms.tsx';

function Reminders({
  debtor: { remindersSent: sent, nextReminderOn, instalments, overdue },
}: {
  debtor: Debtor;
}) {
  if (!isPositive(overdue))
    return (
      <Status tone="info">
        {instalments.length > 0 ? t('common.instalmentPlan') : t('common.disputed')}
      </Status>
    );
  return (
    <TwoLines
      under={nextReminderOn ? t('money.nextReminderOn', { day: nextReminderOn }) : t('money.noMoreWillGo')}
    >
      {sent > 0 ? t('money.remindersSent', { sent }) : t('money.noneYet')}
    </TwoLines>
  );
}

function NextStep({ debtor: { customerId, disconnectionIds, overdue } }: { debtor: Debtor }) {
  if (disconnectionIds.length > 0)
    return <To path="/money?tab=disconnections">{t('money.disconnectionUnderWay')}</To>;
  return isPositive(overdue) && <NewNotice customerId={customerId} button={IN_ROW} />;
}

function scheduleText(days: number[]): string {
  if (days.length === 0) return t('money.noRemindersAreSent');
  const listed = new Intl.ListFormat(language).format(days.map(String));
  return t('money.reminderSchedule', { listed, last: days.at(-1)! });
}

export function Debt() {
  const terms = useGet('GET /ledger/terms', {}).data;
  return (
    <>
      <Ageing />
      <Section title={t('money.debtors')} lead={terms && scheduleText(terms.reminderDays)}>
        <PagedRows
          label={t('money.debtors')}
          list={useList('GET /ledger/debtors', { query: { limit: 50 } })}
          keyOf={({ customerId }) => customerId}
          empty={t('money.noCustomerIsLate')}
          columns={[
            {
              title: t('common.customer'),
              cell: ({ customerId, name }) => <To path={`/customers/${customerId}?tab=money`}>{name}</To>,
            },
            { title: t('common.overdue'), cell: ({ overdue }) => eurosText(overdue), isFigure: true },
            {
              title: t('money.oldestDueDay'),
              cell: ({ oldestDueOn }) => <DueDay day={oldestDueOn} />,
            },
            { title: t('money.reminders'), cell: (debtor) => <Reminders debtor={debtor} /> },
            { cell: (debtor) => <NextStep debtor={debtor} /> },
          ]}
        />
      </Section>
    </>
  );
}
