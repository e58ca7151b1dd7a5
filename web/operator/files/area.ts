import { Upload } from 'lucide-react';
import type { Area } from '../../shell/area.ts';
import { page } from '../../shell/area.ts';
import { t } from '../../words/language.ts';

export const files: Area = {
  path: '/files',
  label: t('common.files'),
  icon: Upload,
  pages: [page('/files', () => import('./files-page.tsx'))],
};
