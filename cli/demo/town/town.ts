import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { startOfDay } from '../../../domain/values/time/local-time.ts';
import type { Sandbox } from '../sandbox.ts';
import { MONTH, openSandbox } from '../sandbox.ts';
import type { Transfer } from './files.ts';
import { PEOPLE, USERS } from './people.ts';
import { OPENING, billYear, morningOf, openMonthAfter, signEveryoneUp } from './year.ts';

export const TOWN = 'naidisvork';
const TODAY = '2026-04-06';

const [first, , , , newcomer, shop, silent, debtor, stranger] = PEOPLE;

/** The last month is not billed yet, and a little of everything waits for a person. */
async function leaveWork(sandbox: Sandbox, transfers: Transfer[]): Promise<void> {
  const { clerk, settle } = sandbox;
  const unmarked = transfers.map((one) =>
    one.name === stranger!.name ? { ...one, referenceNumber: undefined, text: 'Elektri eest' } : one,
  );
  await openMonthAfter(
    MONTH,
    sandbox,
    unmarked,
    (person, start) => person === silent && start >= startOfDay(`${MONTH}-27`),
  );
  await clerk.call('POST', `/contracts/${debtor!.id}/disconnection-notices`, {});
  const invoices = await clerk.get<{ items: Invoice[] }>(`/invoices?customerId=${shop!.id}&month=2026-02`);
  await clerk.call('PUT', '/complaints/1', {
    kind: 'dispute',
    customerId: shop!.id,
    invoiceNumber: invoices.items[0]!.number,
    amount: '20.00',
    text: 'Pood oli veebruaris nädala suletud, aga tarbimine ei vähenenud.',
  });
  await clerk.call('PUT', '/service-requests/1', {
    kind: 'meter-visit',
    meteringPointEic: newcomer!.eic,
    customerId: newcomer!.id,
    receivedOn: '2026-04-01',
  });

  await clerk.call('POST', '/clock', { now: morningOf(TODAY) });
  await clerk.call('PUT', '/outages/kevadtuul', {
    cause: 'fault',
    feeders: ['Metsa'],
    startedAt: `${TODAY}T01:40:00+03:00`,
    note: 'Puu liinil',
  });
  await clerk.call('PUT', '/outages/masti-vahetus', {
    cause: 'planned',
    feeders: ['Aleviku'],
    startedAt: '2026-04-15T10:00:00+03:00',
    endedAt: '2026-04-15T14:00:00+03:00',
    note: 'Masti vahetus',
  });
  await settle();
}

/** A small operator with a year behind it, made by the public API alone. Answers with a sign-in link for each role. */
export async function buildTown(url: string, platformToken: string, onBilled: (month: string) => void) {
  const sandbox = await openSandbox(url, platformToken, 'elektrilevi', TOWN, OPENING);
  await signEveryoneUp(sandbox);
  await leaveWork(sandbox, await billYear(sandbox, onBilled));
  const linkFrom = async (path: string, body?: object) =>
    (await sandbox.clerk.call<{ url: string }>('POST', path, body)).url;
  const invite = (id: keyof typeof USERS) => linkFrom(`/users/${id}/invitations`);
  return {
    admin: await invite('admin'),
    seller: await invite('seller'),
    regulator: await invite('regulator'),
    customer: await linkFrom(`/customers/${first!.id}/sandbox-links`, { name: first!.name }),
  };
}
