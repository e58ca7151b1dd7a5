import * as z from 'zod';
import type { Month } from '../../values/time/days.ts';
import { decodeUsage } from './encoding.ts';
import type { MonthUsage } from './month-usage.ts';
import { emptyUsage, overlay, overlayReplaced } from './month-usage.ts';

/** What one import holds for a point's month. */
export const layerSchema = z.object({
  month: z.string(),
  importId: z.string(),
  /** Its values stand in for a faulty meter's. */
  replaces: z.literal(true).optional(),
  /** It has no values, and takes this import back. */
  withdraws: z.string().optional(),
});
export type Layer = z.infer<typeof layerSchema>;

/** A month's layers, oldest first, as one. The later wins, but no file from a faulty meter wins over its replacement. */
export function stacked(month: Month, layers: readonly { data: Layer; bytes?: Uint8Array }[]): MonthUsage {
  const withdrawn = new Set(layers.map(({ data }) => data.withdraws));
  const inEffect = layers.filter(({ data }) => !data.withdraws && !withdrawn.has(data.importId));
  const decoded = (replaces?: true) =>
    inEffect.filter(({ data }) => data.replaces === replaces).map(({ bytes }) => decodeUsage(month, bytes!));
  const [usage = emptyUsage(month), ...laterOnes] = decoded();
  for (const layer of laterOnes) overlay(usage, layer);
  for (const layer of decoded(true)) overlayReplaced(usage, layer);
  return usage;
}
