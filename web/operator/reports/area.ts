import { ChartColumn } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const reports: Area = {
  path: '/reports',
  label: t('common.reports'),
  icon: ChartColumn,
  pages: [page('/reports', () => import('./reports-page.tsx'))],
};
