import { ChartColumn, FilePenLine, House, ReceiptText, Scale, ZapOff } from 'lucide-react';
import type { Area } from '../shell/area.ts';
import { page } from '../shell/area.ts';
import { t } from '../words/language.ts';

export const customerAreas: Area[] = [
  {
    path: '/',
    label: t('selfService.home'),
    icon: House,
    pages: [page('/', () => import('./home/home-page.tsx'))],
  },
  {
    path: '/invoices',
    label: t('common.invoices'),
    icon: ReceiptText,
    pages: [
      page('/invoices', () => import('./invoices/invoices-page.tsx')),
      page('/invoices/:number', () => import('./invoices/invoice-page.tsx')),
    ],
  },
  {
    path: '/use',
    label: t('selfService.useAndReadings'),
    icon: ChartColumn,
    pages: [page('/use', () => import('./use/use-page.tsx'))],
  },
  {
    path: '/outages',
    label: t('common.outages'),
    icon: ZapOff,
    pages: [page('/outages', () => import('./outages-page.tsx'))],
  },
  {
    path: '/packages',
    label: t('selfService.packages'),
    icon: Scale,
    pages: [page('/packages', () => import('./packages-page.tsx'))],
  },
  {
    path: '/contract',
    label: t('selfService.contractDetails'),
    icon: FilePenLine,
    pages: [page('/contract', () => import('./contract/contract-page.tsx'))],
  },
];
