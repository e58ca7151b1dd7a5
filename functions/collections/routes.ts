import { breachRoutes } from './breaches/routes.ts';
import { connectionRequestRoutes } from './connection-requests/routes.ts';
import { complaintRoutes } from './debt/complaints.ts';
import { depositRoutes } from './debt/deposits.ts';
import { disconnectionRoutes } from './debt/disconnections.ts';
import { planRoutes } from './debt/plans.ts';
import { standingRoute } from './debt/standing.ts';
import { ownAccountRoute } from './own-account.ts';
import { referralRoutes } from './referrals/routes.ts';
import { ownDisputeRoute } from './self-service.ts';

export const collectionsRoutes = [
  ...depositRoutes,
  ...planRoutes,
  ...referralRoutes,
  ...complaintRoutes,
  ...disconnectionRoutes,
  standingRoute,
  ...breachRoutes,
  ...connectionRequestRoutes,
  ownAccountRoute,
  ownDisputeRoute,
];
