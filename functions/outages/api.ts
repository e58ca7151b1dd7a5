import { api } from '../platform/http/api.ts';
import { areasRoute } from './areas.ts';
import { boardRoutes } from './board/routes.ts';
import { consentRoutes } from './consents/routes.ts';
import { logRoutes } from './log/routes.ts';
import { outageRoutes } from './outages.ts';
import { qualityRoutes } from './point-quality.ts';
import { reductionsRoute } from './reductions.ts';
import { ownOutagesRoute } from './self-service.ts';
import { sellerOutagesRoute } from './seller-outages.ts';
import { serviceRoutes } from './service/routes.ts';
import { voltageBreachRoutes } from './voltage-breaches.ts';

export default api('outages', [
  ...outageRoutes,
  ...consentRoutes,
  ...boardRoutes,
  areasRoute,
  ...logRoutes,
  ...qualityRoutes,
  ...voltageBreachRoutes,
  reductionsRoute,
  sellerOutagesRoute,
  ownOutagesRoute,
  ...serviceRoutes,
]);
