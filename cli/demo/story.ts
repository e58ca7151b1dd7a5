import { spanOf } from '../../domain/facts/outages/merge.ts';
import type { Reduction } from '../../domain/facts/outages/reduction.ts';
import { portalExport } from './household.ts';
import { EIC, MONTH, openSandbox } from './sandbox.ts';

export const TENANT = 'demo';
const PACK = 'elektrilevi';
const OUTAGE = { startedAt: '2026-03-11T17:45:00+02:00', endedAt: '2026-03-12T14:15:00+02:00' };

/** The whole path, from a meter file and an outage to an invoice and its mail. */
export async function tellStory(url: string, platformToken: string, say: (text: string) => void) {
  const { base, token, clerk, settle, signUp, bill } = await openSandbox(url, platformToken, PACK, TENANT);
  say(`Created a sandbox tenant from the ${PACK} pack`);

  await signUp({ point: { fuseA: 25 }, package: 'vork-5' });
  say('Recorded a customer, a metering point and a contract');

  const file = portalExport(EIC, MONTH, spanOf(OUTAGE));
  const { rows } = await clerk.call<{ rows: number }>('POST', '/meter-data', file);
  say(`Imported a portal's meter file: ${rows} quarter-hours, across the spring clock change`);

  await clerk.call('PUT', '/outages/storm', { cause: 'fault', ...OUTAGE, meteringPoints: [EIC] });
  await clerk.call('POST', '/clock', { now: '2026-04-06T09:00:00+03:00' });
  await settle();
  const owed = await clerk.call<{ items: Reduction[] }>('GET', `/reductions?meteringPoint=${EIC}`);
  say(
    `Recorded an outage; the calculator found ${owed.items.map(({ amount }) => `${amount} €`).join(' and ')} owed for it`,
  );

  say(`Made the draft for ${MONTH}: ${(await bill(false)).total} €`);
  const invoice = await bill(true);
  say(`Issued invoice ${invoice.number}, and wrote its mail`);
  return { invoice, file, clerk, base, token };
}
