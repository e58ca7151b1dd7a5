import { memoized } from '../values/cache.ts';
import type { Translated } from '../values/messages/languages.ts';

export function citeTerms(...clauses: (string | undefined)[]): Translated {
  const distinct = clauses.filter(
    (clause, index) => clause !== undefined && clauses.indexOf(clause) === index,
  );
  return citation(distinct.length === 1 ? distinct[0]! : distinct.join(', '));
}

const citation = memoized((list: string) => ({
  et: `tüüptingimuste p ${list}`,
  en: `standard terms, clause${/[,–]/.test(list) ? 's' : ''} ${list}`,
}));
