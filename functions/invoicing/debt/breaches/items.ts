import * as z from 'zod';
import { breachFields } from '../../../../domain/contracts/breach.ts';
import { day, translated } from '../../../../domain/fields.ts';
import type { Storage } from '../../../platform/scope.ts';
import { Collection } from '../../../platform/table/collection.ts';
import type { Account } from '../../items.ts';
import type { Booked } from '../../ledger/booked-routes.ts';

export const BREACH_NOTICE_KIND = 'breach-notice';

export const breachNoticeView = z
  .object({
    id: z.string(),
    contractId: z.string(),
    customerId: z.string(),
    meteringPointEic: z.string(),
    ...breachFields.shape,
    name: translated.describe("The ground's"),
    mendBy: day,
    madeOn: day,
    unsent: z.boolean().optional().describe('It has not gone out yet, so it allows no cut'),
    sentOn: day,
    receivedOn: day,
    earliestDay: day.describe('For a cut. It is checked again on the day.'),
    status: z.enum(['open', 'mended']),
    mendedOn: day.optional(),
  })
  .meta({ id: 'BreachNotice' });
export type BreachNotice = z.infer<typeof breachNoticeView> & Booked & { noticeId: string };

export const breachNotices = new Collection<BreachNotice>('invoicing', 'breach-notice');

export const openBreaches = async ({ table }: Storage, { breachIds = [] }: Account) => [
  ...(await table.findMany(breachNotices, breachIds)).values(),
];
