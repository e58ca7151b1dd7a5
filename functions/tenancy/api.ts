import { api } from '../platform/http/api.ts';
import { auditLogRoute } from './audit-log.ts';
import { fileLayoutRoutes } from './file-layouts.ts';
import { jobsRoute } from './jobs.ts';
import { keyRoutes } from './keys.ts';
import { packRoutes } from './packs/routes.ts';
import { sellerKeyRoutes } from './seller-keys.ts';
import { signInRoutes } from './sign-in/routes.ts';
import { userRoutes } from './sign-in/users.ts';
import { tenantRoutes } from './tenants.ts';

export default api('tenancy', [
  ...tenantRoutes,
  ...keyRoutes,
  ...sellerKeyRoutes,
  ...packRoutes,
  ...userRoutes,
  ...signInRoutes,
  ...fileLayoutRoutes,
  auditLogRoute,
  jobsRoute,
]);
