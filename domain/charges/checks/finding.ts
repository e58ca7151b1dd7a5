import * as z from 'zod';
import type { Message } from '../../values/messages/message.ts';
import { wording } from '../../values/messages/message.ts';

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
      'cannot-bill',
    ]),
    meteringPointEic: z.string(),
    detail: wording,
    detailEt: z.string().optional().describe('The same in Estonian, whatever language is asked for'),
  })
  .meta({ id: 'Finding' });

/** Something in a point's month that a clerk should look at before it is billed. */
export type Finding = Pick<z.infer<typeof finding>, 'kind'> & { detail: Message };
