export { receivablesRecord, receivablesTies } from './personal/record.ts';
export { waitingRefunds } from './refunds/steps.ts';
