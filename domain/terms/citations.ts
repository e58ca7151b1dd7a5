import { memoized } from '../values/cache.ts';
import type { Translated } from '../values/messages/languages.ts';
import { say } from '../values/messages/message.ts';
import { translatedOf } from '../values/messages/words.ts';

export function citeTerms(...clauses: (string | undefined)[]): Translated {
  const distinct = clauses.filter(
    (clause, index) => clause !== undefined && clauses.indexOf(clause) === index,
  );
  return citation(distinct.length === 1 ? distinct[0]! : distinct.join(', '));
}

const citation = memoized((list: string) =>
  translatedOf(
    /[,–]/.test(list) ? say('basis.clauses', { clauses: list }) : say('basis.clause', { clause: list }),
  ),
);
