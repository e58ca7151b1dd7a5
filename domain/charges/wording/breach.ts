import type { Breach } from '../../facts/outages/reduction.ts';
import { formatsFor } from '../../values/format.ts';
import type { Language } from '../../values/messages/languages.ts';
import { HOUR_MS } from '../../values/time/days.ts';

function outageName({ cause, gas }: Breach, language: Language): string {
  const [et, en] = gas ? ['gaasikatkestus', 'gas cut'] : ['elektrikatkestus', 'power cut'];
  return {
    et: {
      fault: `Rikkest tingitud ${et}`,
      planned: `Plaaniline ${et}`,
      'force-majeure': `Vääramatust jõust tingitud ${et}`,
    },
    en: {
      fault: `A ${en} caused by a fault`,
      planned: `A planned ${en}`,
      'force-majeure': `A ${en} caused by force majeure`,
    },
  }[language][cause];
}

/** Which outage it was, how long it lasted, and which limit it broke. */
export function breachSentence(breach: Breach, language: Language): string {
  if (breach.yearly) return yearSentence(breach, breach.yearly, language);
  const { time, duration } = formatsFor(language);
  const end = Date.parse(breach.endedAt);
  const limitMs = breach.limitHours * HOUR_MS;
  const [from, to, countedFrom] = [breach.startedAt, breach.endedAt, breach.countedFrom].map(time);
  const lasted = duration(end - Date.parse(breach.startedAt));
  const over = duration(end - Date.parse(breach.countedFrom) - limitMs);
  const afterEvent = breach.cause === 'force-majeure';
  const outage = outageName(breach, language);

  if (language === 'et') {
    const limit = `${duration(limitMs)}${afterEvent ? ` sündmuse lõpust (${countedFrom})` : ''}`;
    return `${outage} algas ${from} ja lõppes ${to}. See kestis ${lasted}, lubatud on ${limit}: piir ületati ${over} võrra.`;
  }
  const limit = `${duration(limitMs)}${afterEvent ? ` from the end of the event (${countedFrom})` : ''}`;
  return `${outage} began on ${from} and ended on ${to}. It lasted ${lasted}, which is ${over} over the limit of ${limit}.`;
}

function yearSentence(
  { cause, limitHours }: Breach,
  { year, outages, totalSeconds }: NonNullable<Breach['yearly']>,
  language: Language,
) {
  const { duration } = formatsFor(language);
  const [totalMs, limitMs] = [totalSeconds * 1000, limitHours * HOUR_MS];
  const [lasted, limit, over] = [totalMs, limitMs, totalMs - limitMs].map(duration);
  if (language === 'et') {
    const kind = cause === 'planned' ? 'plaanilised katkestused' : 'riketest tingitud katkestused';
    return `${year}. aastal kestsid ${kind} (arv: ${outages}) kokku ${lasted}, aastas on lubatud ${limit}: piir ületati ${over} võrra.`;
  }
  const cuts = outages === 1 ? 'cut' : 'cuts';
  const kind = cause === 'planned' ? `planned ${cuts}` : `${cuts} caused by faults`;
  return `In ${year}, ${outages} ${kind} lasted ${lasted} in all, which is ${over} over the yearly limit of ${limit}.`;
}

/** The sum, and how a rate makes it. */
export function sumText({ perAmpere, perKw }: Breach, amount: string, language: Language): string {
  const { euros, amount: measure } = formatsFor(language);
  if (perAmpere) return `${euros(amount)} (${perAmpere.fuseA} A × ${euros(perAmpere.eur)})`;
  return perKw ? `${euros(amount)} (${measure(perKw.kw, 'kW')} × ${euros(perKw.eur)})` : euros(amount);
}

/** The same for the customer, with what it brings them. The amount is positive. */
export function reductionSentence(breach: Breach, amount: string, language: Language): string {
  const sum = sumText(breach, amount, language);
  const outcome = {
    et: `Seetõttu vähendasime teie võrgutasu ${sum} võrra. Te ei pea selleks midagi tegema.`,
    en: `We have therefore reduced your network fee by ${sum}. You do not need to do anything.`,
  };
  return `${breachSentence(breach, language)} ${outcome[language]}`;
}
