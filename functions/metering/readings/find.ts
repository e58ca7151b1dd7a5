import type { Storage } from '../../platform/scope.ts';
import { gasQualities, readings, waitingReadings } from './items.ts';

export const readingsAt = async ({ table }: Storage, eic: string) =>
  (await table.find(readings.key(eic))) ?? [];
export const readingsByPoint = ({ table }: Storage, eics: readonly string[]) =>
  table.findMany(readings, eics);
export const waitingByPoint = ({ table }: Storage, eics: readonly string[]) =>
  table.findMany(waitingReadings, eics);

export async function gasQualityByMonth({ table }: Storage) {
  return new Map((await table.page(gasQualities)).items.map(({ key, data }) => [key.id, data]));
}
