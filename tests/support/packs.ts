import { stringify } from 'yaml';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { shippedPack } from '../../tenants/shipped.ts';

/** A file that amends whatever pack it joins. */
export const amending = (amend) => stringify({ amend });

/** Elektrilevi's list in force on a day, again from that day, with another price for Võrk 1. */
export function listFrom(from, centsPerKwh, fields = {}) {
  const list = structuredClone(shippedPack('elektrilevi').priceLists.findLast((one) => one.from <= from));
  list.packages['vork-1'].transmission = { centsPerKwh };
  return { ...list, from, retires: undefined, publishedOn: undefined, ...fields };
}

/** Uploads the version in force with one more file. Answers with the draft. */
export async function draft(tenant, amend, name = 'changes.yaml') {
  const { packVersion } = await tenant.get('');
  return tenant.post('/pack-versions', { basedOn: packVersion, files: { [name]: amending(amend) } });
}

export async function putInForce(tenant, amend, reason) {
  const { version } = await draft(tenant, amend);
  return tenant.post(`/pack-versions/${version}/activation`, { reason });
}

/** Gives a worker one event, with time for one step: its middleware looks at the clock once, and then its loop. */
export function cutShort(worker, tenant, event, looks = 2) {
  const body = JSON.stringify({ detail: envelopeOf(tenant.id, event) });
  const invocation = { getRemainingTimeInMillis: () => (looks-- > 0 ? 60_000 : 10_000) };
  const record = { messageId: '1', body, eventSource: 'aws:sqs' };
  return worker.createHandler(tenant.service.settings)({ Records: [record] }, invocation);
}
