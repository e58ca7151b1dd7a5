import { Sun } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const today: Area = {
  path: '/',
  label: t('today.today'),
  icon: Sun,
  pages: [page('/', () => import('./today-page.tsx'))],
};
