import type { WebhookDelivery } from '../../api/schema.d.ts';
import { t } from '../../words/language.ts';

export type EventType = WebhookDelivery['type'];

export const EVENT_NAMES: Record<EventType, string> = {
  'supply.changed': t('sellers.supplyChanged'),
  'contract.changed': t('sellers.contractChanged'),
  'meter-data.received': t('sellers.meterDataCame'),
  'meter-data.corrected': t('sellers.meterDataWasCorrected'),
  'invoice.issued': t('sellers.invoiceWasIssued'),
  'outage.planned': t('sellers.outageIsPlanned'),
  'outage.started': t('sellers.outageStarted'),
  'outage.ended': t('sellers.outageEnded'),
  'outage.amended': t('sellers.outageWasAmended'),
  'outage.withdrawn': t('sellers.outageWasWithdrawn'),
  'connection.changed': t('sellers.pointCutOffReconnected'),
  'connection-request.changed': t('sellers.requestMovedOn'),
  'webhook.test': t('sellers.testEvent'),
};
