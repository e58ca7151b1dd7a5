import { breachRoutes } from '../collections/breaches/routes.ts';
import { connectionRequestRoutes } from '../collections/connection-requests/routes.ts';
import { complaintRoutes } from '../collections/debt/complaints.ts';
import { depositRoutes } from '../collections/debt/deposits.ts';
import { disconnectionRoutes } from '../collections/debt/disconnections.ts';
import { planRoutes } from '../collections/debt/plans.ts';
import { referralRoutes } from '../collections/referrals/routes.ts';
import { ownDisputeRoute } from '../collections/self-service.ts';
import { api } from '../platform/http/api.ts';
import { statementRoutes } from '../receivables/bank/statements.ts';
import { accountRoutes } from '../receivables/books/accounts.ts';
import { reportRoutes } from '../receivables/books/reports.ts';
import { writeOffRoutes } from '../receivables/books/write-offs.ts';
import { paymentRoutes } from '../receivables/payments/routes.ts';
import { refundRoutes } from '../receivables/refunds/routes.ts';
import { ownAccountRoute } from '../receivables/self-service.ts';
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
  ...accountRoutes,
  ...reportRoutes,
  ...paymentRoutes,
  ...statementRoutes,
  recentFilesRoute,
  ...refundRoutes,
  ...writeOffRoutes,
  ...depositRoutes,
  ...planRoutes,
  ...referralRoutes,
  ...complaintRoutes,
  ...disconnectionRoutes,
  ...breachRoutes,
  ...connectionRequestRoutes,
  ownAccountRoute,
  ownDisputeRoute,
  ownPackagesRoute,
]);
