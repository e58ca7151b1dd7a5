import { invalidLine } from '../../values/errors.ts';
import { unknownZone } from './row-times.ts';
import type { Row } from './table.ts';
import { plainWords } from './table.ts';
import type { Zone } from './zones.ts';
import { zoneMentioned, zoneNamed } from './zones.ts';

/** One thing that a title row says: `Unit: kWh`, or with no label, `Consumption in kWh`. */
export interface Remark {
  line: number;
  /** In plain words. */
  label: string;
  text: string;
}

export const UNIT_LABEL =
  /^((koguse |hinna |moot|moodu|mootmis)?uhik|units?( of measure\w*)?|uom|ед\S* изм\S*|единица)$/;
export const ZONE_LABEL = /^(ajavoond|time ?zone|tz|(utc )?offset|utc nihe|часовои пояс)$/;

export function remarksIn(titles: Row[]): Remark[] {
  return titles.flatMap(({ line, cells }) => {
    const parts = cells
      .flatMap((cell) => cell.split(/(?<=\p{L}):(?!\/)|;|, (?=[\p{L} ]+:)/u))
      .map((part) => part.trim())
      .filter(Boolean);
    if (parts.length === 1) return [{ line, label: '', text: parts[0]! }];
    // A row may have several labels, each before its value, and a title before them all.
    return parts.slice(1).map((text, index) => ({ line, label: plainWords(parts[index]!), text }));
  });
}

/** The zone that titles give to the rows' times. The last to say so decides. */
export function zoneOfTitles(remarks: Remark[]): Zone | undefined {
  let zone: Zone | undefined;
  for (const { line, label, text } of remarks) {
    if (ZONE_LABEL.test(label)) {
      zone = zoneNamed(text);
      if (!zone) throw invalidLine(line, unknownZone(text));
    } else if (!/\d:\d\d/.test(text.replace(/(utc|gmt) ?[+-].*/i, '')) || /period/.test(label)) {
      // A zone after a time of day is that time's own, as of when the file was made.
      zone = zoneMentioned(`${label} ${text}`.replace(/^(klient|customer|aadress|address).*/, '')) ?? zone;
    }
  }
  return zone;
}
