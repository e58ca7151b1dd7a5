import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import { faultInUrl } from '../../../domain/formats/webhooks/address.ts';
import { WEBHOOK_TYPES } from '../../../domain/formats/webhooks/catalogue.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { line } from '../../../domain/values/fields.ts';
import { HOUR_MS } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { webhooksDue } from '../../../events/webhooks.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { remove, replace, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { OWNERS, READERS, checkSeller, endpointOf, params } from './access.ts';
import type { Endpoint } from './items.ts';
import { endpoints, lastSequences, pause, progresses } from './items.ts';
import { allowsLoopback } from './sending/target.ts';

const PATH = '/sellers/{eic}/webhook';

const endpointFields = z.strictObject({
  url: line(2000).describe('HTTPS, to a public host'),
  types: z.array(z.enum(WEBHOOK_TYPES)).min(1).max(50).optional().describe('All, if not given'),
  paused: z
    .boolean()
    .default(false)
    .describe('Events wait while it is paused, and are sent when it no longer is'),
});

const endpointView = z
  .object({
    ...endpointFields.shape,
    url: z.string().describe('A clerk sees only its origin'),
    paused: z.boolean(),
    secret: z.string().optional().describe('For the seller and an admin'),
    formerSecretUntil: z.string().optional().describe('Until this real time the former secret signs too'),
    pause: pause.optional(),
    failingSince: z.string().optional().describe('Every try since then has failed'),
    lastSequence: z.int().describe("The feed's last event"),
    triedThrough: z.int().describe('Events after this one have yet to have their first try'),
  })
  .meta({ id: 'Webhook' });

const withSecret = endpointView.extend({ secret: z.string() }).meta({ id: 'WebhookWithSecret' });

export const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

async function viewOf({ table }: Scope, sellerEic: string, endpoint: Endpoint) {
  const { url, types, secret, former, paused, generation, startsAfter } = endpoint;
  const [progress, lastSequence = 0] = await Promise.all([
    table.find(progresses.key(sellerEic)),
    table.find(lastSequences.key(sellerEic)),
  ]);
  const trouble = progress?.generation === generation ? progress.trouble : undefined;
  return {
    url,
    types,
    paused: paused !== undefined,
    secret,
    formerSecretUntil: former && former.until > Date.now() ? instantText(former.until) : undefined,
    pause: paused,
    failingSince: trouble && instantText(trouble.since),
    lastSequence,
    triedThrough: Math.max(progress?.cursor ?? 0, startsAfter),
  };
}

async function saveEndpoint(scope: Scope, sellerEic: string, fields: z.infer<typeof endpointFields>) {
  const { table, now } = scope;
  const stored = await table.get(endpoints.key(sellerEic));
  const before = stored?.data;
  const goesOn = before?.url === fields.url && !before.paused;
  const endpoint: Endpoint = {
    secret: newSecret(),
    startsAfter: (await table.find(lastSequences.key(sellerEic))) ?? 0,
    ...before,
    url: fields.url,
    types: fields.types,
    paused: fields.paused ? (before?.paused ?? { at: instantText(now), by: 'request' }) : undefined,
    // From the real time, so that it also rises past that of an endpoint that was deleted.
    generation: goesOn ? before.generation : Math.max(Date.now(), (before?.generation ?? 0) + 1),
  };
  await table.commit([replace(endpoints.key(sellerEic), stored, endpoint)], [webhooksDue.of({ sellerEic })]);
  return endpoint;
}

export const endpointRoutes = [
  route({
    method: 'PUT',
    path: PATH,
    summary: "Set where a seller's webhooks go, or pause or resume them. The secret stays as it is.",
    callers: OWNERS,
    params,
    body: endpointFields,
    response: withSecret,
    async handle(scope, { params: { eic }, body }) {
      await checkSeller(scope, eic);
      const fault = faultInUrl(body.url, allowsLoopback(scope));
      if (fault) throw invalidField('url', fault);
      return viewOf(scope, eic, await retryOnConflict(() => saveEndpoint(scope, eic, body)));
    },
  }),
  route({
    method: 'GET',
    path: PATH,
    summary: "Read a seller's endpoint, and how the sending to it stands",
    callers: READERS,
    params,
    response: endpointView,
    async handle(scope, { params: { eic } }) {
      const view = await viewOf(scope, eic, (await endpointOf(scope, eic)).data);
      const isOwner = OWNERS.some((role) => role === scope.caller?.role);
      return isOwner ? view : { ...view, url: new URL(view.url).origin, secret: undefined };
    },
  }),
  route({
    method: 'DELETE',
    path: PATH,
    summary: "Remove a seller's endpoint and its secret. The feed goes on.",
    callers: OWNERS,
    params,
    async handle(scope, { params: { eic } }) {
      await checkSeller(scope, eic);
      await scope.table.commit([remove(endpoints.key(eic))]);
    },
  }),
  route({
    method: 'POST',
    path: `${PATH}/secret-rotations`,
    summary: 'Make a new secret. For a while, webhooks are signed with the former one too.',
    callers: OWNERS,
    params,
    body: z.strictObject({
      overlapHours: z
        .int()
        .min(0)
        .max(168)
        .default(24)
        .describe('In real time. 0 ends the former secret at once.'),
    }),
    response: withSecret,
    handle: (scope, { params: { eic }, body: { overlapHours } }) =>
      retryOnConflict(async () => {
        const stored = await endpointOf(scope, eic);
        const former = { secret: stored.data.secret, until: Date.now() + overlapHours * HOUR_MS };
        const endpoint = {
          ...stored.data,
          secret: newSecret(),
          former: overlapHours > 0 ? former : undefined,
        };
        await scope.table.commit([update(stored, endpoint)]);
        return viewOf(scope, eic, endpoint);
      }),
  }),
];
