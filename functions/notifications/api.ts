import { api } from '../platform/http/api.ts';
import { alertRoutes } from './alerts.ts';
import { announcementRoutes } from './announcements/routes.ts';
import { printRoutes } from './paper/routes.ts';
import { notificationRoutes } from './routes.ts';
import { templateRoutes } from './templates/routes.ts';
import { deliveryRoutes } from './webhooks/delivery-routes.ts';
import { endpointRoutes } from './webhooks/endpoint-routes.ts';
import { feedRoute } from './webhooks/feed/routes.ts';

export default api('notifications', [
  ...notificationRoutes,
  ...templateRoutes,
  ...printRoutes,
  ...announcementRoutes,
  ...alertRoutes,
  ...endpointRoutes,
  ...deliveryRoutes,
  feedRoute,
]);
