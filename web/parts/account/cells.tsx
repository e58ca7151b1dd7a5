import type { ButtonProps } from '@mantine/core';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSession } from '../../api/session.ts';
import { Status } from '../../kit/page.tsx';
import { daysBetween } from '../../words/days.ts';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export const IN_ROW = { size: 'xs' } satisfies ButtonProps;
export const MAIN_IN_ROW = { size: 'xs', variant: 'filled' } satisfies ButtonProps;

export const RowActions = ({ children }: { children: ReactNode }) => (
  <Group gap={6} justify="end">
    {children}
  </Group>
);

/** A cell's main text, with smaller print under it. */
export function TwoLines({ children, under }: { children: ReactNode; under?: ReactNode }) {
  return (
    <div style={{ overflowWrap: 'anywhere', minWidth: '7rem' }}>
      {children}
      {under && (
        <Text component="div" size="xs" c="dimmed" fw={400} maw="30rem">
          {under}
        </Text>
      )}
    </div>
  );
}

/** A day by which the operator must act. */
export function Deadline({ day }: { day?: string }) {
  const { today } = useSession();
  if (!day) return null;
  const left = daysBetween(today, day);
  if (left < 0) return <Status tone="bad">{t('invoices.dayPassed', { day })}</Status>;
  return <Status tone={left <= 2 ? 'warning' : 'quiet'}>{dayText(day)}</Status>;
}
