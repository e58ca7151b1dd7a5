import type { BreachWarning } from '../../../domain/accounts/debt/breach-notice.ts';
import type { Account } from '../../ledger/accounts.ts';
import type { Booked } from '../../ledger/booked-routes.ts';
import type { Storage } from '../../platform/scope.ts';
import { Collection } from '../../platform/table/collection.ts';

export const BREACH_NOTICE_KIND = 'breach-notice';

export type BreachNotice = BreachWarning & Booked & { noticeId: string };

export const breachNotices = new Collection<BreachNotice>('invoicing', 'breach-notice');

export const openBreaches = async ({ table }: Storage, { breachIds = [] }: Account) => [
  ...(await table.findMany(breachNotices, breachIds)).values(),
];
