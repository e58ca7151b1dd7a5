import { useGet } from '../api/queries.ts';
import type { Terms, Translated } from '../api/schema.d.ts';
import { capitalized } from '../words/format.ts';
import { inLanguage } from '../words/language.ts';

const UNKNOWN: Terms = { clauses: {}, breachGrounds: [], profiles: [] };

/** A form is offered only where the terms have its rule. */
export const useTerms = (): Terms => useGet('GET /terms', {}).data ?? UNKNOWN;

export const choicesOf = (named: { code: string; name: Translated }[]) =>
  Object.fromEntries(named.map(({ code, name }) => [code, capitalized(inLanguage(name))]));
