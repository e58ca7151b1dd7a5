import { Gauge, KeyRound, ReceiptText, Unplug, Webhook } from 'lucide-react';
import type { Area } from '../shell/area.ts';
import { page } from '../shell/area.ts';
import { t } from '../words/language.ts';

export const sellerAreas: Area[] = [
  {
    path: '/',
    label: t('common.invoices'),
    icon: ReceiptText,
    pages: [
      page('/', () => import('./invoices-page.tsx')),
      page('/invoices/:number', () => import('./invoice-page.tsx')),
    ],
  },
  {
    path: '/points',
    label: t('common.meteringPoints'),
    icon: Gauge,
    pages: [page('/points', () => import('./points-page.tsx'))],
  },
  {
    path: '/requests',
    label: t('sellers.requests'),
    icon: Unplug,
    pages: [page('/requests', () => import('./requests-page.tsx'))],
  },
  {
    path: '/keys',
    label: t('common.apiKeys'),
    icon: KeyRound,
    pages: [page('/keys', () => import('./keys-page.tsx'))],
  },
  {
    path: '/webhook',
    label: t('sellers.webhook'),
    icon: Webhook,
    pages: [page('/webhook', () => import('./webhook-page.tsx'))],
  },
];
