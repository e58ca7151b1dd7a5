import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Account } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Status, Tile, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { daysBetween } from '../../words/days.ts';
import { dayText, eurosText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { isNegative, isPositive, negated } from './sums.ts';

export const isDeposit = (claimId: string) => claimId.startsWith('deposit-');

export const InvoiceLink = ({ number }: { number: string }) => <To path={`/invoices/${number}`}>{number}</To>;

/** A due day, and how long ago it passed. */
export function DueDay({ day }: { day: string }) {
  const late = daysBetween(day, useSession().today);
  return (
    <span>
      {dayText(day)}{' '}
      {late > 0 && (
        <Status tone={late > 30 ? 'bad' : 'warning'}>{t('common.daysLate', { days: late })}</Status>
      )}
    </span>
  );
}

export function BalanceTiles({ account, children }: { account: Account; children?: ReactNode }) {
  const { balance, overdue, nextReminderOn } = account;
  const isPrepaid = isNegative(balance);
  return (
    <div className="tiles">
      <Tile
        label={isPrepaid ? t('common.prepaid') : t('common.toPay')}
        value={eurosText(isPrepaid ? negated(balance) : balance)}
      />
      <Tile
        label={t('common.overdue')}
        value={
          <Text span inherit c={isPositive(overdue) ? 'var(--mantine-color-error)' : undefined}>
            {eurosText(overdue)}
          </Text>
        }
        note={nextReminderOn && t('invoices.nextReminder', { day: nextReminderOn })}
      />
      {children}
    </div>
  );
}

export function OpenClaims({ account }: { account: Account }) {
  return (
    <Rows
      label={t('common.openInvoices')}
      rows={account.openClaims}
      empty={t('invoices.everythingIsPaid')}
      columns={[
        {
          title: t('common.invoice'),
          cell: ({ id }) => (isDeposit(id) ? t('invoices.deposit') : <InvoiceLink number={id} />),
        },
        { title: t('common.due'), cell: ({ dueOn }) => <DueDay day={dueOn} /> },
        { title: t('common.unpaid'), cell: ({ outstanding }) => eurosText(outstanding), isFigure: true },
      ]}
    />
  );
}
