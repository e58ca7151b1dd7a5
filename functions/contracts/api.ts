import { api } from '../platform/http/api.ts';
import { customerRoutes } from './customers/routes.ts';
import { dataMigrationRoutes } from './data-migration/routes.ts';
import { hubReportRoutes } from './hub/routes.ts';
import { endingRoutes } from './network-contracts/life/endings.ts';
import { handoverDayRoute } from './network-contracts/life/handover-day.ts';
import { handoverRoutes } from './network-contracts/life/handovers.ts';
import { heatingRoute } from './network-contracts/life/heating.ts';
import { overviewRoute } from './network-contracts/life/overview.ts';
import { packageChangeRoute } from './network-contracts/life/package-changes.ts';
import { terminationRoutes } from './network-contracts/life/termination.ts';
import { visitRoute } from './network-contracts/life/visits.ts';
import { contractRoutes } from './network-contracts/routes.ts';
import { termsRoute } from './network-contracts/terms.ts';
import { buildingRoutes } from './points/buildings.ts';
import { meteringPointRoutes } from './points/routes.ts';
import { contactRoutes } from './self-service/contact.ts';
import { ownContractRoutes } from './self-service/contracts.ts';
import { meRoute } from './self-service/me.ts';
import { consentRoutes } from './selling/consents.ts';
import { sellingRoutes } from './selling/routes.ts';
import { sellerRoutes } from './selling/sellers.ts';
import { supplyRoutes } from './selling/supplies.ts';

export default api('contracts', [
  ...customerRoutes,
  ...buildingRoutes,
  ...meteringPointRoutes,
  ...contractRoutes,
  overviewRoute,
  packageChangeRoute,
  termsRoute,
  visitRoute,
  heatingRoute,
  ...terminationRoutes,
  ...endingRoutes,
  ...handoverRoutes,
  handoverDayRoute,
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
