import { t } from './language.ts';

export const ROLE_NAMES = {
  admin: t('common.admin'),
  clerk: t('common.clerk'),
  seller: t('common.seller'),
  regulator: t('common.regulator'),
  customer: t('common.customer'),
  platform: t('common.platformRole'),
};
