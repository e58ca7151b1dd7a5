import { ReceiptText } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const invoices: Area = {
  path: '/invoices',
  label: t('common.invoices'),
  icon: ReceiptText,
  pages: [
    page('/invoices', () => import('./invoices-page.tsx')),
    page('/invoices/:number', () => import('./invoice-page.tsx')),
  ],
};
