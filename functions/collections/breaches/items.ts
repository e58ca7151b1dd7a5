import * as z from 'zod';
import { breachNoticeView } from '../../../domain/accounts/debt/breach-notice.ts';
import type { Account } from '../../ledger/accounts.ts';
import { bookedFields } from '../../ledger/booked-routes.ts';
import type { Storage } from '../../platform/scope.ts';
import { collection } from '../../platform/table/collection.ts';

export const BREACH_NOTICE_KIND = 'breach-notice';

const storedNotice = breachNoticeView.extend({ ...bookedFields, noticeId: z.string() });
export type BreachNotice = z.infer<typeof storedNotice>;

export const breachNotices = collection('invoicing', 'breach-notice', storedNotice);

export const openBreaches = ({ table }: Storage, { breachIds = [] }: Account) =>
  table.findEach(breachNotices, breachIds);
