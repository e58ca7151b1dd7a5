import type { Placeholders, Template } from '../../../domain/formats/delivery/template.ts';
import { faultsIn, placeholdersIn } from '../../../domain/formats/delivery/template.ts';
import { Conflict, quoted } from '../../../domain/values/errors.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import type { Storage } from '../../platform/scope.ts';
import { overrides } from '../items.ts';
import { announcementTemplates } from './announcements.ts';
import { conductTemplates } from './conduct.ts';
import { contractTemplates } from './contracts.ts';
import { debtTemplates } from './debt.ts';
import { INVOICE_FIGURES, invoiceTemplates } from './invoices.ts';
import { outageTemplates } from './outages.ts';
import { sellerTemplates } from './sellers.ts';
import { staffTemplates } from './staff.ts';

export interface Kind extends Placeholders {
  standard: Record<Language, Template>;
}

const STANDARD = {
  ...invoiceTemplates,
  ...announcementTemplates,
  ...contractTemplates,
  ...conductTemplates,
  ...debtTemplates,
  ...outageTemplates,
  ...sellerTemplates,
  ...staffTemplates,
};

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
  Object.entries(STANDARD).map(([name, standard]): [string, Kind] => {
    const placeholders = [
      ...placeholdersIn(standard.et),
      ...(name in invoiceTemplates ? INVOICE_FIGURES : []),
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
  if (!kind) throw new Conflict(`there is no template for a notice of the kind ${quoted(name)}`);
  const own = await table.find(overrides.key(name, language));
  return isUsable(own, kind) ? own : kind.standard[language];
}
