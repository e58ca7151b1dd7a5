export { placesOf, unendedOutages } from './board/unended.ts';
export { isOutageAlertOutdated } from './outdated-alerts.ts';
export { outageRecord } from './personal/record.ts';
export {
  findOutage,
  interruptionsIn,
  outagePage,
  outagesAt,
  pointOutagePage,
  resolvedOf,
  serviceRequestPage,
  voltageBreachPage,
} from './reads.ts';
