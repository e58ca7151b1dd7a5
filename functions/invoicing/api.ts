import { collectionsRoutes } from '../collections/routes.ts';
import { api } from '../platform/http/api.ts';
import { receivablesRoutes } from '../receivables/routes.ts';
import { chargeRoutes } from './charges.ts';
import { generalServiceRoutes } from './general-service/routes.ts';
import { cancellationRoute } from './invoices/cancellation.ts';
import { eInvoiceRoutes } from './invoices/e-invoices.ts';
import { jointInvoiceRoutes } from './invoices/joint-invoices.ts';
import { oldCorrectionRoutes } from './invoices/old-corrections.ts';
import { invoiceRoutes } from './invoices/routes.ts';
import { dataCheckRoute } from './month/data-checks.ts';
import { readingWarningRoute } from './month/reading-warnings.ts';
import { ownPackagesRoute } from './pricing/own-packages.ts';
import { recentFilesRoute } from './recent-files.ts';
import { billingRunRoutes } from './runs/routes.ts';
import { spotPriceRoutes } from './spot-prices/routes.ts';
import { unlawfulUseRoutes } from './unlawful-use/routes.ts';
import { whatIfRoutes } from './what-if/routes.ts';

export default api('invoicing', [
  dataCheckRoute,
  readingWarningRoute,
  ...billingRunRoutes,
  ...invoiceRoutes,
  ...eInvoiceRoutes,
  ...jointInvoiceRoutes,
  ...oldCorrectionRoutes,
  ...generalServiceRoutes,
  ...spotPriceRoutes,
  ...whatIfRoutes,
  cancellationRoute,
  ...chargeRoutes,
  ...unlawfulUseRoutes,
  ...receivablesRoutes,
  recentFilesRoute,
  ...collectionsRoutes,
  ownPackagesRoute,
]);
