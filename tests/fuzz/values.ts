import assert from 'node:assert/strict';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { DamagedUsage, decodeUsage, encodeUsage } from '../../domain/facts/usage/encoding.ts';
import { CHANNELS, MISSING } from '../../domain/facts/usage/month-usage.ts';
import { hubRequest, reportOf } from '../../domain/formats/datahub/connection-state.ts';
import { reportsIn } from '../../domain/formats/datahub/distribution.ts';
import { faultsIn, filled, template } from '../../domain/formats/delivery/template.ts';
import { packSchema } from '../../domain/terms/pack/pack.ts';
import { InvalidInput, Refusal } from '../../domain/values/errors.ts';
import { day } from '../../domain/values/fields.ts';
import { reasonIn } from '../../functions/datahub/hub/faults.ts';
import { credentialOf } from '../../functions/platform/http/authenticate.ts';
import { pageQuery, pagingOf } from '../../functions/platform/http/lists.ts';
import { addressOf } from '../../functions/platform/http/rate/address.ts';
import { checked } from '../../functions/platform/http/request.ts';
import { partsOfToken, tokenOf } from '../../functions/tenancy/reads.ts';
import { checkPack } from '../../tenants/check.ts';
import { filesIn } from '../../tenants/folder.ts';
import { shippedFiles } from '../../tenants/shipped.ts';
import { usageOf } from '../support/rating.ts';
import { mutatedBytes, mutatedJson, mutatedText } from './mutate.ts';
import { HUB_ENTRY, HUB_FAULT, HUB_REQUEST } from './samples.ts';

const PACKS = [
  filesIn('examples/tuulelaiu'),
  ...['gaasienergia', 'sagro', 'vkg', 'elektrilevi'].map(shippedFiles),
];

const packs = {
  samples: PACKS.slice(0, 1),
  mutated(random) {
    const files = random.pick(PACKS);
    const changed = random.pick(files);
    return files.map((file) => (file === changed ? { ...file, text: mutatedText(file.text, random) } : file));
  },
  read(files) {
    const stored = JSON.stringify(checkPack(files, '2026-01-01').pack);
    assert.equal(
      JSON.stringify(packSchema.parse(JSON.parse(stored))),
      stored,
      'a stored pack opens as it was',
    );
  },
};

const json = (sample, read) => ({
  samples: [sample],
  mutated: (random) => mutatedJson(sample, random),
  read,
});

const templates = json(
  { subject: 'Arve {number}', paragraphs: ['Tere, {name}!', 'Tasuda\n{total}'] },
  (value) => {
    const text = checked(template, value);
    const faults = faultsIn(text, { placeholders: ['number', 'name', 'total'], required: ['total'] });
    if (faults.length > 0) throw new InvalidInput(...faults);
    const { subject, paragraphs } = filled(
      text,
      { number: '1\r\nBcc: x', name: 'Mari', total: '9,99 €' },
      'et',
    );
    assert.doesNotMatch(subject, /\p{Cc}/u);
    assert.match(subject + paragraphs.join(''), /^[^{}]*9,99 €[^{}]*$/);
  },
);

const USAGE = usageOf('2025-10', { importWh: (_, quarter) => (quarter < 2 ? quarter : MISSING) });
const usage = {
  samples: [encodeUsage(USAGE)],
  mutated(random) {
    const [stored] = this.samples;
    return random.chance(0.2)
      ? mutatedBytes(stored, random)
      : deflateRawSync(mutatedBytes(inflateRawSync(stored), random));
  },
  refusal: DamagedUsage,
  read(stored) {
    const read = decodeUsage(USAGE.month, stored);
    for (const channel of CHANNELS)
      assert.ok(!read[channel] || read[channel].length === USAGE.quality.length);
    assert.deepEqual(decodeUsage(USAGE.month, encodeUsage(read)).importWh, read.importWh);
  },
};

const TOKEN = tokenOf('trial', '0123456789abcdef', 'x'.repeat(43));
const HEADERS = {
  bearer: `Bearer ${TOKEN}`,
  cookie: `a=b; jaotus-session=${TOKEN}`,
  hops: '2001:db8::1, 192.0.2.1',
  after: '2025-08#c1',
};
const tokens = {
  samples: [HEADERS],
  mutated(random) {
    const name = random.pick(Object.keys(HEADERS));
    return {
      ...HEADERS,
      [name]: mutatedText(HEADERS[name], random),
      ...(name === 'cookie' && { bearer: undefined }),
    };
  },
  read({ bearer, cookie, hops, after }) {
    const headers = { authorization: bearer, 'x-forwarded-for': hops };
    const request = {
      headers,
      cookies: [cookie],
      requestContext: { http: { method: 'GET', sourceIp: '192.0.2.1' } },
    };
    assert.match(addressOf(request), /^192\.0\.2\.1 [\d.]{0,31}$/);
    const paging = pagingOf(checked(pageQuery, { cursor: Buffer.from(after).toString('base64url') }));
    assert.match(paging.after, /^[!-}]{1,300}$/);
    const parts = partsOfToken(credentialOf(request).token);
    if (!parts) throw new Refusal('the token is not known');
    assert.match(`${parts.tenantId} ${parts.keyId}`, /^[\w-]{2,63} \w{16}$/);
  },
};

const datahub = json({ entry: HUB_ENTRY, request: HUB_REQUEST, fault: HUB_FAULT }, (answer) => {
  assert.match(reasonIn(answer?.fault, 'none').message, /^\P{C}{0,500}$/u);
  const [reports, request] = [
    reportsIn(answer?.entry, 'operator'),
    hubRequest.safeParse(answer?.request).data,
  ];
  for (const report of reports ?? []) {
    for (const one of [report.firstDay, report.removed ? undefined : report.lastDay])
      day.optional().parse(one);
    for (const one of [report.id, report.sellerEic, report.meteringPointEic])
      assert.match(one ?? '-', /^[\w.-]{1,100}$/);
    assert.ok(Number.isSafeInteger(report.sequence));
  }
  if (!reports || !request) throw new Refusal("the hub's answer cannot be read");
  const asked = reportOf(request, 'DISCONNECT', request.latestMessage);
  for (const one of [asked.id, asked.meteringPointEic, asked.sellerEic]) assert.match(one, /^[\w.-]{1,64}$/);
  day.optional().parse(asked.preferredDay);
  assert.match(asked.reason ?? '', /^\P{C}{0,500}$/u);
});

export const VALUE_READERS = { packs, templates, usage, tokens, datahub };
