import { Handshake } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const sellers: Area = {
  path: '/sellers',
  label: t('common.sellers'),
  icon: Handshake,
  pages: [
    page('/sellers', () => import('./sellers-page.tsx')),
    page('/sellers/:eic', () => import('./seller-page.tsx')),
  ],
};
