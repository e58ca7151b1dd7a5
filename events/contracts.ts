import * as z from 'zod';
import { defineEvent } from './event.ts';

/** The lists hold both the old and the new, where a correction moved the contract. */
export const contractChanged = defineEvent(
  'contract.changed',
  1,
  z.object({
    contractId: z.string(),
    contractIds: z.array(z.string()).optional().describe('For a batch, of which `contractId` is the first'),
    customerIds: z.array(z.string()),
    meteringPoints: z.array(z.string()),
    fromDay: z.string(),
  }),
);

/** Without `fromDay`, the change is for all time. */
export const meteringPointChanged = defineEvent(
  'metering-point.changed',
  1,
  z.object({ eic: z.string(), fromDay: z.string().optional() }),
);

/** Its fuse, meter or apartments changed. The lists hold the points and representatives that it had before. */
export const buildingChanged = defineEvent(
  'building.changed',
  1,
  z.object({
    buildingId: z.string(),
    meteringPoints: z.array(z.string()),
    customerIds: z.array(z.string()),
    fromDay: z.string().optional(),
  }),
);

/** Its agreement on joint invoices changed, or whether it is the operator itself. Without `fromDay`, the change is for all time. */
export const sellerAgreementChanged = defineEvent(
  'seller-agreement.changed',
  1,
  z.object({ eic: z.string(), fromDay: z.string().optional() }),
);

/** The lists hold both the old and the new, where a correction moved the supply. */
export const supplyChanged = defineEvent(
  'supply.changed',
  1,
  z.object({
    supplyId: z.string(),
    sellerEics: z.array(z.string()),
    meteringPoints: z.array(z.string()),
    fromDay: z.string(),
  }),
);
