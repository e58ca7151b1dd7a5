import { statementJob } from './bank/statements.ts';

export const receivablesWork = [statementJob];
