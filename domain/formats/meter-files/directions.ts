import { anyWords } from '../tables/table.ts';
import { wordsWithUnits } from '../tables/units.ts';

export type Direction = 'import' | 'export';

// The Datahub names directions as the grid sees them: what comes in was produced.
const WORDS = {
  import: anyWords(
    'import(ed)?|consumption|consumed|usage|out (quantity|qty)|[aprq] plus|[13] (8|29) 0',
    '(elektri|gaasi|energia)?tarbimi(ne|se|st|sandmed|skogus|skogused)|tarbitud|потреблен(ие|о|ия)|расход|импорт',
  ),
  export: anyWords(
    'e[xk]s?port(ed)?|production|produced|generation|generated|injection|feed in|in (quantity|qty)|[aprq] minus|[24] (8|29) 0',
    '(elektri|energia)?tootmi(ne|se|st|sandmed|skogus|skogused)|toodetud|toodang|производство|выработка|генерация|экспорт|отдача',
  ),
};
const GRID_WORDS = {
  import: anyWords('vorgust|from (the )?grid|из сети'),
  export: anyWords('vorku|(in)?to (the )?grid|в сеть'),
};

export const REACTIVE = anyWords('reactive|reaktiiv[a-z]*|реактивная|[rq] (plus|minus)|[34] (8|29) 0');

/** Plain words, in which a meter's own names for its registers, such as `A+`, survive. */
export const meterWords = (text: string) =>
  wordsWithUnits(
    text.replace(/\b([APRQ]) ?\+/gi, '$1 plus ').replace(/\b([APRQ]) ?[-−–](?![a-z])/gi, '$1 minus '),
  );

/** Those that some words speak of. To or from the grid decides, as in `produced and given to the grid`. */
export function directionsIn(words: string): Direction[] {
  const by = (patterns: Record<Direction, RegExp>) =>
    (['import', 'export'] as const).filter((direction) => patterns[direction].test(words));
  const byGrid = by(GRID_WORDS);
  return byGrid.length > 0 ? byGrid : by(WORDS);
}

/** The direction that a cell is the name of. */
export function directionNamed(cell: string): Direction | undefined {
  const [direction, other] = directionsIn(meterWords(cell).replace(/^(in|out)$/, '$1 quantity'));
  return other ? undefined : direction;
}
