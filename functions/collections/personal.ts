import { isPending } from '../../domain/facts/contracts/connection-request.ts';
import type { Customer } from '../../domain/facts/contracts/parties.ts';
import { ERASED } from '../../domain/formats/personal-data/erased.ts';
import { obstacles } from '../../domain/formats/personal-data/obstacles.ts';
import type { PersonalRecord } from '../../domain/formats/personal-data/record.ts';
import { idsOf } from '../../domain/values/lists.ts';
import { inLanguage } from '../../domain/values/messages/languages.ts';
import { customerErased } from '../../events/personal-data.ts';
import { contractsOf } from '../contracts/queries.ts';
import { Books } from '../ledger/books.ts';
import { dataIn, itemsWhere, rewrite } from '../platform/erasing.ts';
import type { Scope } from '../platform/scope.ts';
import { on } from '../platform/worker.ts';
import { breachNotices } from './breaches/items.ts';
import { requests } from './connection-requests/items.ts';
import { cases } from './debt/case.ts';
import { complaints } from './debt/complaints.ts';
import { deposits } from './debt/deposits.ts';
import { referrals } from './referrals/items.ts';
import { isOwnDispute } from './self-service.ts';

/** Every record that this context has of a customer. */
async function recordsOf(scope: Scope, customerId: string) {
  const isOwn = (record: { customerId: string }) => record.customerId === customerId;
  const contractIds = (await contractsOf(scope, customerId)).map(({ id }) => id);
  return {
    account: await new Books(scope).account(customerId),
    deposits: await itemsWhere(scope, deposits, isOwn),
    complaints: await itemsWhere(scope, complaints, isOwn),
    cases: await itemsWhere(scope, cases, isOwn),
    breachNotices: await itemsWhere(scope, breachNotices, isOwn),
    referrals: await itemsWhere(scope, referrals, isOwn),
    requests: await itemsWhere(scope, requests, ({ contractId = '' }) => contractIds.includes(contractId)),
  };
}

export async function collectionsRecord(scope: Scope, { id, language }: Customer) {
  const records = await recordsOf(scope, id);
  return {
    deposits: dataIn(records.deposits),
    instalmentPlans: records.account.plans ?? [],
    complaints: dataIn(records.complaints).map(({ text, ...complaint }) => ({
      ...complaint,
      text,
      // Programs that read the copy for staff find what a clerk wrote down here.
      staffNote: isOwnDispute(complaint) ? undefined : text,
    })),
    disconnections: dataIn(records.cases),
    breachNotices: dataIn(records.breachNotices).map((notice) => ({
      ...notice,
      name: inLanguage(notice.name, language),
      text: notice.details,
    })),
    debtReferrals: dataIn(records.referrals),
    connectionRequests: dataIn(records.requests).map((request) => ({
      ...request,
      staffNote: [request.reason, request.refusal].filter(Boolean).join('\n') || undefined,
    })),
  } satisfies Partial<PersonalRecord>;
}

const isOpen = ({ status }: { status: string }) => status === 'open';

export async function collectionsObstacles(scope: Scope, customerId: string) {
  const records = await recordsOf(scope, customerId);
  return [
    ...obstacles('complaint', idsOf(dataIn(records.complaints).filter(isOpen))),
    ...obstacles('deposit', records.account.depositIds ?? []),
    ...obstacles('connection-request', idsOf(dataIn(records.requests).filter(isPending))),
    ...obstacles('referral', idsOf(dataIn(records.referrals).filter(isOpen))),
  ];
}

/** No law has us keep people's own words, or what tells of their health. */
export const eraseCollections = on(customerErased, async (scope, { customerId }) => {
  const records = await recordsOf(scope, customerId);
  // An open one has come in since, and waits for the next time.
  await rewrite(scope, records.complaints, (one) =>
    one.answer
      ? { ...one, text: ERASED, answer: { ...one.answer, text: ERASED }, requestSha256: undefined }
      : one,
  );
  await rewrite(scope, records.cases, (one) => ({ ...one, hardship: undefined, paidNotice: undefined }));
  await rewrite(scope, records.breachNotices, (one) => ({
    ...one,
    details: ERASED,
    requestSha256: undefined,
  }));
  await rewrite(scope, records.requests, (one) => ({
    ...one,
    hardship: undefined,
    reason: undefined,
    refusal: undefined,
  }));
});
