import { statementReceived } from '../../events/invoicing.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { on } from '../platform/worker.ts';
import { bookStatement, resumeStatements } from './bank/statements.ts';

export const receivablesWork = [
  on(clockTicked, resumeStatements),
  on(statementReceived, (scope, { statementId }) => bookStatement(scope, statementId)),
];
