import { api } from '../platform/http/api.ts';
import { boardRoutes } from './board/routes.ts';
import { consentRoutes } from './consents/routes.ts';
import { logRoutes } from './log/routes.ts';
import { qualityRoutes } from './point-quality.ts';
import { areasRoute } from './recording/areas.ts';
import { outageRoutes } from './recording/routes.ts';
import { reductionsRoute } from './reductions/routes.ts';
import { voltageBreachRoutes } from './reductions/voltage-breaches.ts';
import { ownOutagesRoute } from './self-service.ts';
import { sellerOutagesRoute } from './seller-outages.ts';
import { serviceRoutes } from './service/routes.ts';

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
