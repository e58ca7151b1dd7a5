import * as z from 'zod';
import type { Template } from '../../../domain/formats/delivery/template.ts';
import { faultsIn, template } from '../../../domain/formats/delivery/template.ts';
import { InvalidInput } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { put, remove } from '../../platform/table/collection.ts';
import { overrides } from '../items.ts';
import { letterOf } from '../letter.ts';
import { KINDS, isUsable } from './catalogue.ts';
import { SAMPLE_NAME, samplesFor } from './samples.ts';

const params = z.object({ kind: id, language });
type Params = z.infer<typeof params>;

const view = z
  .object({
    ...params.shape,
    status: z
      .enum(['standard', 'overridden', 'outdated'])
      .describe('An outdated override is shown, but not used'),
    subject: z.string(),
    paragraphs: z.array(z.string()),
    placeholders: z.array(z.string()),
    required: z.array(z.string()).describe('The placeholders that the law asks for'),
  })
  .meta({ id: 'Template' });

const kindOf = ({ kind }: Params) => found(KINDS.get(kind), say('template.unknown', { kind }));
const keyOf = (which: Params) => overrides.key(which.kind, which.language);

function viewOf(which: Params, own?: Template): z.infer<typeof view> {
  const kind = kindOf(which);
  const { standard, ...placeholders } = kind;
  const status = own ? (isUsable(own, kind) ? 'overridden' : 'outdated') : 'standard';
  return { ...which, status, ...(own ?? standard[which.language]), ...placeholders };
}

function accepted(which: Params, text: Template): Template {
  const faults = faultsIn(text, kindOf(which));
  if (faults.length > 0) throw new InvalidInput(...faults);
  return text;
}

const ONE = { path: '/templates/{kind}/{language}', params, response: view };

export const templateRoutes = [
  route({
    method: 'GET',
    path: '/templates',
    summary: "List the wording of each kind of notice and of an invoice's mail, in each language",
    callers: STAFF,
    response: listOf(view),
    async handle({ table }) {
      const all = [...KINDS.keys()].flatMap((kind) =>
        language.options.map((one) => ({ kind, language: one })),
      );
      const stored = await table.getMany(all.map(keyOf));
      return { items: all.map((which, index) => viewOf(which, stored[index]?.data)), next: null };
    },
  }),
  route({
    ...ONE,
    method: 'GET',
    summary: 'Read a template',
    callers: STAFF,
    handle: async ({ table }, input) => viewOf(input.params, await table.find(keyOf(input.params))),
  }),
  route({
    ...ONE,
    method: 'PUT',
    summary: 'Override a template, for all that is worded from now on',
    callers: ['admin'],
    body: template,
    async handle({ table }, input) {
      await table.commit([put(keyOf(input.params), accepted(input.params, input.body))]);
      return viewOf(input.params, input.body);
    },
  }),
  route({
    ...ONE,
    method: 'DELETE',
    summary: 'Go back to the standard wording',
    callers: ['admin'],
    async handle({ table }, input) {
      await table.commit([remove(keyOf(input.params))]);
      return viewOf(input.params);
    },
  }),
  route({
    method: 'POST',
    path: `${ONE.path}/preview`,
    summary: 'Fill the template in force, or a draft, with sample values; nothing is saved or sent',
    callers: STAFF,
    params,
    body: z.strictObject({ draft: template.optional() }),
    response: z.object({ subject: z.string(), text: z.string() }),
    async handle(scope, { params: which, body: { draft } }) {
      const samples = samplesFor(kindOf(which).placeholders);
      const reader = { name: SAMPLE_NAME, language: which.language };
      const given = { template: draft && accepted(which, draft) };
      const { operator, subject, text } = await letterOf(scope, which.kind, samples, reader, given);
      return { subject: `${operator.name}: ${subject}`, text };
    },
  }),
];
