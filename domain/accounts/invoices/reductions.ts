import { reductionSentence } from '../../charges/wording/breach.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Draft } from './invoice.ts';

/** A plain sentence for each reduction that an invoice credits. One that it takes back is explained on its line. */
export function reductionsOn({ lines }: Draft, language: Language): string[] {
  const hasSeveralPoints = new Set(lines.map((line) => line.meteringPointEic)).size > 1;
  return lines.flatMap(({ grounds: { outage, correction, cancellation }, amount, meteringPointEic }) => {
    if (!outage || cancellation || !amount.startsWith('-')) return [];
    // A correction credits only the rest of the sum, to which the rate does not add up.
    const breach = correction ? { ...outage, perAmpere: undefined, perKw: undefined } : outage;
    const sentence = reductionSentence(breach, amount.slice(1), language);
    return hasSeveralPoints ? `${meteringPointEic}: ${sentence}` : sentence;
  });
}
