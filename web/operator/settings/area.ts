import { Settings } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const settings: Area = {
  path: '/settings',
  label: t('common.settings'),
  icon: Settings,
  adminOnly: true,
  pages: [
    page('/settings', () => import('./settings-page.tsx')),
    page('/settings/price-list', () => import('./prices/editor-page.tsx')),
    page('/settings/versions/:version', () => import('./versions/version-page.tsx')),
    page('/setup', () => import('../setup/setup-page.tsx')),
  ],
};
