import { Users } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const customers: Area = {
  path: '/customers',
  label: t('common.customers'),
  icon: Users,
  pages: [
    page('/customers', () => import('./list-page.tsx')),
    page('/customers/new/contract', () => import('./contracts/new-contract-page.tsx')),
    page('/customers/:id', () => import('./customer-page.tsx')),
    page('/points/:eic', () => import('./points/point-page.tsx')),
    page('/buildings/:id', () => import('./buildings/building-page.tsx')),
  ],
};
