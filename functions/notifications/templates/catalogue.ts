import type { Placeholders, Template } from '../../../domain/formats/delivery/template.ts';
import { faultsIn, placeholdersIn } from '../../../domain/formats/delivery/template.ts';
import { Conflict, quoted } from '../../../domain/values/errors.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { CATALOGUES, LANGUAGES } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Storage } from '../../platform/scope.ts';
import { overrides } from '../items.ts';

export interface Kind extends Placeholders {
  standard: Record<Language, Template>;
}

const INVOICES = ['invoice', 'credit-note'] as const;

/** In the order that they are listed in. */
const NAMES = [
  ...INVOICES,
  'prices-changing',
  'terms-changing',
  'prices-called-off',
  'terms-called-off',
  'package-changed',
  'package-forced',
  'contract-ending',
  'contract-continues',
  'remote-reading',
  'read-by-hand',
  'contract-withdrawn',
  'contract-inherited',
  'reading-due',
  'breach-notice',
  'contract-terminated',
  'termination-put-off',
  'visit',
  'reading-warning',
  'reminder',
  'disconnection-notice',
  'instalment-plan',
  'deposit',
  'debt-to-collector',
  'debt-to-register',
  'complaint-answered',
  'reduction',
  'reduction-withdrawn',
  'planned-outage',
  'outage-consent',
  'outage-consent-last',
  'planned-outage-cancelled',
  'webhook-paused',
  'alert',
] as const;

/** Values that `payment` already words, for a tenant that would rather word them itself. */
const INVOICE_FIGURES = ['total', 'toPay', 'dueOn', 'iban', 'referenceNumber'];

/** The catalogue's text is taken as it stands, so it has only plain `{placeholders}`, as a tenant's own has. */
const standardOf = (name: (typeof NAMES)[number], language: Language): Template => ({
  subject: CATALOGUES[language][`notice.${name}.subject`],
  paragraphs: CATALOGUES[language][`notice.${name}.body`].split('\n\n'),
});

/** Where the law says what a notice must tell. */
const REQUIRED: Record<string, string[] | 'all'> = {
  'disconnection-notice': 'all',
  'breach-notice': 'all',
  'contract-terminated': 'all',
  'reading-warning': ['cost'],
  'prices-changing': 'all',
  'terms-changing': 'all',
  'planned-outage': ['from', 'to'],
  'outage-consent': ['from', 'to', 'answerBy'],
  'outage-consent-last': ['from', 'to', 'answerBy'],
};

export const KINDS = new Map(
  NAMES.map((name): [string, Kind] => {
    const standard = Object.fromEntries(
      LANGUAGES.map((one) => [one, standardOf(name, one)]),
    ) as Kind['standard'];
    const placeholders = [
      ...placeholdersIn(standard.et),
      ...(INVOICES.some((one) => one === name) ? INVOICE_FIGURES : []),
    ];
    const required = REQUIRED[name] ?? [];
    return [name, { standard, placeholders, required: required === 'all' ? placeholders : required }];
  }),
);

/** An override that a later release's placeholders have outdated gives way, so that the notice still goes out whole. */
export const isUsable = (own: Template | undefined, kind: Kind): own is Template =>
  own !== undefined && faultsIn(own, kind).length === 0;

export async function templateFor({ table }: Storage, name: string, language: Language): Promise<Template> {
  const kind = KINDS.get(name);
  if (!kind) throw new Conflict(say('notice.noTemplate', { kind: quoted(name) }));
  const own = await table.find(overrides.key(name, language));
  return isUsable(own, kind) ? own : kind.standard[language];
}
