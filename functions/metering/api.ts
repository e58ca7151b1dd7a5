import { api } from '../platform/http/api.ts';
import { certificateRoutes } from './certificates/routes.ts';
import { faultRoutes } from './faults/routes.ts';
import { meterDataRoutes } from './imports/routes.ts';
import { intervalsRoute } from './intervals.ts';
import { doubtRoutes } from './readings/doubts.ts';
import { gasQualityRoutes } from './readings/gas-quality.ts';
import { readingRoutes } from './readings/routes.ts';
import { ownReadingRoutes } from './self-service/readings.ts';
import { usageRoute } from './usage.ts';

export default api('metering', [
  ...meterDataRoutes,
  usageRoute,
  intervalsRoute,
  ...readingRoutes,
  ...doubtRoutes,
  ...faultRoutes,
  ...ownReadingRoutes,
  ...gasQualityRoutes,
  ...certificateRoutes,
]);
