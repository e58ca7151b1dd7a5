import actions from './shared/actions.ts';
import common from './web/common.ts';
import customers from './web/customers.ts';
import files from './web/files.ts';
import invoices from './web/invoices.ts';
import money from './web/money.ts';
import month from './web/month.ts';
import outages from './web/outages.ts';
import platform from './web/platform.ts';
import publicPage from './web/public.ts';
import regulator from './web/regulator.ts';
import selfService from './web/self-service.ts';
import sellers from './web/sellers.ts';
import settings from './web/settings.ts';
import setup from './web/setup.ts';
import signIn from './web/sign-in.ts';
import today from './web/today.ts';

export default {
  ...actions,
  ...common,
  ...customers,
  ...files,
  ...invoices,
  ...money,
  ...month,
  ...outages,
  ...platform,
  ...publicPage,
  ...regulator,
  ...selfService,
  ...sellers,
  ...settings,
  ...setup,
  ...signIn,
  ...today,
};
