import * as z from 'zod';
import { kiloText } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import { HOUR_MS } from '../../values/time/days.ts';
import { dayAt, instantText } from '../../values/time/local-time.ts';

export const lineSeries = z
  .object({
    unit: z.enum(['kWh', 'kvarh', 'kW', 'm³']).describe('Gas is as metered, and by gas days'),
    step: z.enum(['quarter', 'hour', 'day']).describe('As fine as the data is'),
    intervals: z.array(
      z.object({
        start: z.string(),
        billed: z.string().describe("What counts for this line; of a peak's hours, only the peak does"),
        other: z.string().optional().describe('What does not, such as another zone'),
        estimated: z
          .string()
          .optional()
          .describe('The part of `billed` that filled a gap or came as an estimate'),
      }),
    ),
    total: z.string().describe('The sum of `billed`'),
    addsUp: z
      .boolean()
      .describe('The total is what the line was priced on. Not so on a draft whose data has changed.'),
  })
  .meta({ id: 'LineSeries' });
export type LineSeries = z.infer<typeof lineSeries>;

/** A quarter-hour or a gas day, in thousandths of the unit. */
export interface Sample {
  start: number;
  value: number;
  isBilled: boolean;
  isEstimated: boolean;
}

const sumOf = (samples: Sample[]) => totalOfNumbers(samples.map(({ value }) => value));
const someOrNone = (samples: Sample[]) => (samples.length > 0 ? kiloText(sumOf(samples)) : undefined);

export function seriesOf(samples: Sample[], unit: LineSeries['unit'], step: LineSeries['step']) {
  const groups = Map.groupBy(samples, ({ start }) =>
    step === 'day' ? dayAt(start) : step === 'hour' ? Math.floor(start / HOUR_MS) : start,
  );
  const intervals = [...groups.values()].map((group) => ({
    start: instantText(group[0]!.start),
    billed: kiloText(sumOf(group.filter(({ isBilled }) => isBilled))),
    other: someOrNone(group.filter(({ isBilled }) => !isBilled)),
    estimated: someOrNone(group.filter(({ isBilled, isEstimated }) => isBilled && isEstimated)),
  }));
  return { unit, step, intervals, total: kiloText(sumOf(samples.filter(({ isBilled }) => isBilled))) };
}
