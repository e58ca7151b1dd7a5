import { statementRoutes } from './bank/statements.ts';
import { accountRoutes } from './books/accounts.ts';
import { reportRoutes } from './books/reports.ts';
import { writeOffRoutes } from './books/write-offs.ts';
import { paymentRoutes } from './payments/routes.ts';
import { refundRoutes } from './refunds/routes.ts';

export const receivablesRoutes = [
  ...accountRoutes,
  ...reportRoutes,
  ...paymentRoutes,
  ...statementRoutes,
  ...refundRoutes,
  ...writeOffRoutes,
];
