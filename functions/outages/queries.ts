export { outageSummaries } from './board/summaries.ts';
export { outageRecord } from './personal/record.ts';
export {
  findOutage,
  interruptionsIn,
  outagePage,
  outagesAt,
  placesOf,
  pointOutagePage,
  resolvedOf,
  unendedOutages,
  voltageBreachPage,
} from './reads.ts';
export { serviceRequestPage } from './service/pages.ts';
