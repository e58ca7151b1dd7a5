import type { ReactNode } from 'react';
import type { Tone } from '../../kit/page.tsx';
import { daysBetween } from '../../words/days.ts';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

/** Something that waits for a person. */
export interface Task {
  key: string;
  /** The lowest comes first: days until it is due, or what its kind counts as. */
  rank: number;
  badge: { tone: Tone; text: string };
  title: ReactNode;
  detail?: ReactNode;
  path?: string;
  /** An alert stays until someone dismisses it. The others go when their cause does. */
  alertId?: string;
}

/** What has no deadline of its own stands among the deadlines, as if it were due in so many days. */
export const STANDING = {
  urgent: { rank: -Infinity, badge: { tone: 'bad', text: t('today.urgent') } },
  check: { rank: 1.5, badge: { tone: 'warning', text: t('today.toCheck') } },
  waiting: { rank: 3.5, badge: { tone: 'info', text: t('common.waiting') } },
  notice: { rank: 7.5, badge: { tone: 'quiet', text: t('common.notice') } },
} as const;

export function dueBy(dueOn: string | undefined, today: string): Pick<Task, 'rank' | 'badge'> {
  if (!dueOn) return STANDING.waiting;
  const rank = daysBetween(today, dueOn);

  if (rank < 0) return { rank, badge: { tone: 'bad', text: t('common.daysLate', { days: -rank }) } };
  if (rank === 0) return { rank, badge: { tone: 'bad', text: t('today.dueToday') } };
  if (rank === 1) return { rank, badge: { tone: 'warning', text: t('today.tomorrow') } };
  const day = dayText(dueOn).slice(0, 5);
  return { rank, badge: { tone: rank <= 3 ? 'warning' : 'info', text: t('today.dueDay', { day }) } };
}
