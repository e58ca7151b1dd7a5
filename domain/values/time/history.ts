import type { Day } from './days.ts';

/** A fact that changes over time is a list of these in order. The first also holds for all days before it. */
interface Dated {
  validFrom?: Day;
}

export function factOn<Fact extends Dated>(history: readonly Fact[], when: Day): Fact {
  return history.findLast(({ validFrom = when }) => validFrom <= when) ?? history[0]!;
}

/** A fact with no `validFrom` corrects the history for all time. */
export function withFact<Fact extends Dated>(history: readonly Fact[], fact: Fact): Fact[] {
  if (!fact.validFrom) return [fact];
  return [...history.filter(({ validFrom }) => validFrom !== fact.validFrom), fact].toSorted((one, other) =>
    (one.validFrom ?? '').localeCompare(other.validFrom ?? ''),
  );
}

/** The first day that adding the fact changed. Undefined if it is for all time. */
export function changedFrom<Fact extends Dated>(history: readonly Fact[], added: Fact): Day | undefined {
  return history[0] === added ? undefined : added.validFrom;
}
