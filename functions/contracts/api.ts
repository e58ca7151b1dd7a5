import { api } from '../platform/http/api.ts';
import { buildingRoutes } from './buildings.ts';
import { contractRoutes } from './contracts.ts';
import { customerRoutes } from './customers.ts';
import { dataMigrationRoutes } from './data-migration/routes.ts';
import { hubReportRoutes } from './hub/routes.ts';
import { endingRoutes } from './life/endings.ts';
import { handoverRoutes } from './life/handovers.ts';
import { overviewRoute } from './life/overview.ts';
import { packageChangeRoute } from './life/package-changes.ts';
import { terminationRoutes } from './life/termination.ts';
import { visitRoute } from './life/visits.ts';
import { meteringPointRoutes } from './metering-points.ts';
import { contactRoutes } from './self-service/contact.ts';
import { ownContractRoutes } from './self-service/contracts.ts';
import { meRoute } from './self-service/me.ts';
import { sellerRoutes } from './sellers.ts';
import { consentRoutes } from './selling/consents.ts';
import { sellingRoutes } from './selling/routes.ts';
import { supplyRoutes } from './supplies.ts';
import { termsRoute } from './terms.ts';

export default api('contracts', [
  ...customerRoutes,
  ...buildingRoutes,
  ...meteringPointRoutes,
  ...contractRoutes,
  overviewRoute,
  packageChangeRoute,
  termsRoute,
  visitRoute,
  ...terminationRoutes,
  ...endingRoutes,
  ...handoverRoutes,
  ...sellerRoutes,
  ...supplyRoutes,
  ...sellingRoutes,
  ...consentRoutes,
  ...hubReportRoutes,
  ...dataMigrationRoutes,
  meRoute,
  ...contactRoutes,
  ...ownContractRoutes,
]);
