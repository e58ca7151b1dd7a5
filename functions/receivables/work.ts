import { statementJob } from './bank/statements.ts';
import { eraseReceivables } from './personal/erase.ts';

export const receivablesWork = [statementJob, eraseReceivables];
