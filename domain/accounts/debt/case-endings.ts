import type * as z from 'zod';
import { Conflict } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import type { Case, CaseFacts } from './case.ts';
import { caseView, checkSince, heading, isSettled, limitsBut, ongoingOf } from './case.ts';

/** It settles a cut for this very breach, and drops an earlier limit for it. Undefined if it changes nothing. */
export function afterMending(facts: CaseFacts, ground: string, when: Day): Case | undefined {
  const ongoing = ongoingOf(facts);
  if (!ongoing) return undefined;
  if (ongoing.breach?.ground === ground) return ongoing.mendedOn ? undefined : { ...ongoing, mendedOn: when };
  return {
    ...ongoing,
    earlierLimits: limitsBut(ongoing.earlierLimits, ({ breach }) => breach?.ground === ground),
  };
}

/** The case, while the operator's own cut or limit stands. */
export const ownCut = (facts: CaseFacts) => (facts.known?.cutOn ? ongoingOf(facts) : undefined);

/** A seller's cut has none of the operator's grounds. */
export const reconnectionView = caseView.partial({ ground: true });

export function afterReconnection(facts: CaseFacts, when: Day): z.infer<typeof reconnectionView> {
  const { contract, keptCutFor, leftCutOn, today } = facts;
  const own = ownCut(facts);
  const cutOn = own?.cutOn ?? leftCutOn;
  if (!cutOn) {
    const about = { contractId: contract.id };
    throw new Conflict(
      keptCutFor
        ? say('reconnection.cutForSeller', { ...about, sellerEic: keptCutFor })
        : say('reconnection.notCutOff', about),
    );
  }
  checkSince(cutOn, when, today);
  const ended = { status: 'reconnected', cutOn, reconnectedOn: when } as const;
  // The operator's own case, which may be at its notice, has no part in a seller's cut.
  if (!own) return { ...heading(facts), ...ended };
  const limit = isSettled(own) ? own.earlierLimits?.at(-1) : undefined;
  return limit
    ? backTo(limit, own)
    : { ...own, ...ended, keptCutFor, earlierLimits: undefined, mayEndFrom: undefined };
}

function backTo(limit: NonNullable<Case['earlierLimits']>[number], own: Case): Case {
  const { id: contractId, customerId, meteringPointEic, notice, hardship, earliestDay, lastCutOn } = own;
  return {
    id: contractId,
    customerId,
    meteringPointEic,
    status: 'limited',
    lastCutOn,
    paidNotice: own.paidNotice,
    ...limit,
    ...(!own.paidOn && { notice, hardship, earliestDay }),
    earlierLimits: limitsBut(own.earlierLimits, (one) => one === limit),
  };
}
