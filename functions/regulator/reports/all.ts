import { breaches, reconciliation, voltageBreaches } from './breaches.ts';
import { outageRegister } from './outages.ts';
import { generalService, generalServiceData, priceLists } from './prices.ts';
import { reliability } from './reliability.ts';
import { charges, sales } from './sales.ts';
import { serviceDeadlines } from './service.ts';

export const REPORTS = [
  reliability,
  outageRegister,
  breaches,
  voltageBreaches,
  serviceDeadlines,
  sales,
  charges,
  reconciliation,
  priceLists,
  generalService,
  generalServiceData,
];
