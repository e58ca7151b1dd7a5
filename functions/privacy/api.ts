import { api } from '../platform/http/api.ts';
import { erasureRoutes } from './erasure-routes.ts';
import { exportRoutes } from './export-routes.ts';

/** Apart from the regulator's routes, whose function may keep nothing but its log. */
export default api('exports', [...exportRoutes, ...erasureRoutes]);
