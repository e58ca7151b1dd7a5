import { api } from '../platform/http/api.ts';
import { billingRunRoutes } from './billing-runs.ts';
import { cancellationRoute } from './cancellation.ts';
import { chargeRoutes } from './charges.ts';
import { connectionRequestRoutes } from './connection-requests/routes.ts';
import { dataCheckRoute } from './data-checks.ts';
import { breachRoutes } from './debt/breaches/routes.ts';
import { complaintRoutes } from './debt/complaints.ts';
import { depositRoutes } from './debt/deposits.ts';
import { disconnectionRoutes } from './debt/disconnections.ts';
import { planRoutes } from './debt/plans.ts';
import { referralRoutes } from './debt/referrals/routes.ts';
import { eInvoiceRoutes } from './e-invoices.ts';
import { generalServiceRoutes } from './general-service/routes.ts';
import { invoiceRoutes } from './invoices.ts';
import { jointInvoiceRoutes } from './joint-invoices.ts';
import { accountRoutes } from './ledger/accounts.ts';
import { reportRoutes } from './ledger/reports.ts';
import { writeOffRoutes } from './ledger/write-offs.ts';
import { oldCorrectionRoutes } from './old-corrections.ts';
import { refundRoutes } from './payments/refunds.ts';
import { paymentRoutes } from './payments/routes.ts';
import { statementRoutes } from './payments/statements.ts';
import { readingWarningRoute } from './reading-warnings.ts';
import { recentFilesRoute } from './recent-files.ts';
import { ownAccountRoute } from './self-service/account.ts';
import { ownDisputeRoute } from './self-service/disputes.ts';
import { ownPackagesRoute } from './self-service/packages.ts';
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
