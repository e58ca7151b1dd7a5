import { Wallet } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const money: Area = {
  path: '/money',
  label: t('money.moneyAndDebt'),
  icon: Wallet,
  pages: [page('/money', () => import('./money-page.tsx'))],
};
