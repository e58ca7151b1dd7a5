import { ZapOff } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const outages: Area = {
  path: '/outages',
  label: t('common.outages'),
  icon: ZapOff,
  pages: [
    page('/outages', () => import('./outages-page.tsx')),
    // No id starts with an underscore.
    page('/outages/_new', () => import('./record-page.tsx')),
    page('/outages/:id', () => import('./outage-page.tsx')),
    page('/outages/:id/amend', () => import('./amend-page.tsx')),
  ],
};
