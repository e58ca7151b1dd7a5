import * as z from 'zod';
import { formatsFor } from '../../values/format.ts';

export const et = formatsFor('et');

export const finding = z
  .object({
    kind: z.enum([
      'over-fuse',
      'dead-meter',
      'spike',
      'missing-data',
      'missing-reading',
      'building-deficit',
      'lapsed',
      'cannot-check',
      'over-capacity',
      'late-readings',
      'building-empty',
      'building-generation',
      'no-heir',
      'claimed-twice',
    ]),
    meteringPointEic: z.string(),
    detail: z.string(),
    detailEt: z.string().optional().describe('The same in Estonian, for every kind but `cannot-check`'),
  })
  .meta({ id: 'Finding' });

/** Something in a point's month that a clerk should look at before it is billed. */
export type Finding = Omit<z.infer<typeof finding>, 'meteringPointEic'>;
