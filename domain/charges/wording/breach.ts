import type { Breach } from '../../facts/outages/reduction.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { worded } from '../../values/messages/words.ts';
import { HOUR_MS } from '../../values/time/days.ts';
import { durationSaid } from './measures.ts';

const OUTAGES = {
  fault: 'basis.faultOutage',
  planned: 'basis.plannedOutage',
  'force-majeure': 'basis.forceMajeureOutage',
} as const;

/** Which outage it was, how long it lasted, and which limit it broke. */
export function breachSaid(breach: Breach): Message {
  const { cause, yearly, startedAt, endedAt, countedFrom } = breach;
  const limitMs = breach.limitHours * HOUR_MS;
  const limit = durationSaid(limitMs);
  if (yearly) {
    const totalMs = yearly.totalSeconds * 1000;
    const times = { lasted: durationSaid(totalMs), limit, over: durationSaid(totalMs - limitMs) };
    return say('basis.yearlyLimitBroken', { year: yearly.year, outages: yearly.outages, cause, ...times });
  }
  const end = Date.parse(endedAt);
  return say('basis.limitBroken', {
    outage: say(OUTAGES[cause], { commodity: breach.gas ? 'gas' : 'electricity' }),
    startedAt,
    endedAt,
    lasted: durationSaid(end - Date.parse(startedAt)),
    limit: cause === 'force-majeure' ? say('basis.limitAfterEvent', { limit, countedFrom }) : limit,
    over: durationSaid(end - Date.parse(countedFrom) - limitMs),
  });
}

export const breachSentence = (breach: Breach, language: Language) => worded(breachSaid(breach), language);

/** The sum, and how a rate makes it. */
export function sumSaid({ perAmpere, perKw }: Breach, amount: string): Message {
  if (perAmpere) return say('basis.sumByFuse', { amount, fuseA: perAmpere.fuseA, eur: perAmpere.eur });
  return perKw
    ? say('basis.sumByPower', { amount, kw: perKw.kw, eur: perKw.eur })
    : say('value.euros', { amount });
}

export const sumText = (breach: Breach, amount: string, language: Language) =>
  worded(sumSaid(breach, amount), language);

/** The same for the customer, with what it brings them. The amount is positive. */
export const reductionSentence = (breach: Breach, amount: string, language: Language) =>
  worded(say('basis.feeReduced', { breach: breachSaid(breach), sum: sumSaid(breach, amount) }), language);
