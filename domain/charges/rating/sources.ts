import { citeTerms } from '../../terms/citations.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Euros } from '../../values/money.ts';
import { hull } from '../../values/time/periods.ts';
import type { Stretch } from './facts.ts';
import type { Grounds } from './line.ts';

/** The grounds of a charge from the price list, over stretches that share its price. */
export function fromPriceList(
  stretches: readonly Stretch[],
  name: Translated,
  ...clauses: (string | undefined)[]
): Grounds {
  const confidences = stretches.map(({ prices, list }) => prices.confidence ?? list.confidence);
  const { list, prices } = stretches.at(-1)!;
  const { firstDay, lastDay } = hull(stretches);
  return {
    name,
    source: citeTerms(...(clauses.some(Boolean) ? clauses : [prices.clause])),
    confidence: confidences.includes('illustrative') ? 'illustrative' : confidences.at(-1)!,
    firstDay,
    lastDay,
    priceList: { from: list.from, packageName: prices.name },
  };
}

type Priced = { code: string; price: Euros } & ({ stretch: Stretch } | { source: { stretch: Stretch } });

const stretchOf = (part: Priced) => ('stretch' in part ? part : part.source).stretch;

/** A line is one charge at one price for one payer, so parts of a month that agree on those are billed together. */
export function byLine<Part extends Priced>(parts: Part[]) {
  const lines: (Part & { parts: Part[]; stretches: Stretch[] })[] = [];
  for (const part of parts) {
    const stretch = stretchOf(part);
    let line = lines.find(
      (one) =>
        one.code === part.code &&
        one.price.equals(part.price) &&
        stretchOf(one).sellerEic === stretch.sellerEic,
    );
    if (!line) lines.push((line = { parts: [], stretches: [], ...part }));
    line.parts.push(part);
    line.stretches.push(stretch);
  }
  return lines;
}
