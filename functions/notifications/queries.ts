export { notificationsTo, printedIn } from './personal/record.ts';
export { troubleCounts } from './trouble-counts.ts';
