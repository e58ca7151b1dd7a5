import { CalendarCheck } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const month: Area = {
  path: '/month',
  label: t('month.month'),
  icon: CalendarCheck,
  pages: [
    page('/month', () => import('./month-page.tsx')),
    page('/month/:month/drafts/:customerId', () => import('./draft-page.tsx')),
  ],
};
