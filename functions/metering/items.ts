import type { Layer } from '../../domain/facts/usage/layers.ts';
import type { Understood } from '../../domain/formats/tables/understood.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { Collection } from '../platform/table/collection.ts';

export interface ImportedPoint {
  eic: string;
  firstMonth: Month;
  lastMonth: Month;
  importKwh: string;
  /** For a gas point, whose kWh are zero. */
  importM3?: string;
}

export interface ImportRecord {
  id: string;
  importedAt: string;
  rows: number;
  warnings: string[];
  /** All of them, or for an upload the first of its pages. */
  points: ImportedPoint[];
  understood?: Understood;
  upload?: { id: string; sizeBytes: number; pointCount: number; pointPages: number };
  /** It is no file, but puts this fault's values in or takes them back. */
  meterFaultId?: string;
}

/** Of a point, by month and import. The values are in the item's bytes. */
export const layers = new Collection<Layer>('metering', 'layer');

/** By import. A layer counts only once its import has a marker, and the higher sequence wins. */
export const markers = new Collection<{ sequence: number }>('metering', 'marker');
export const lastSequenceKey = new Collection<number>('metering', 'sequence').key('last');

export const imports = new Collection<ImportRecord>('metering', 'import');

/** Of an uploaded import, by number from 0. */
export const pointPages = new Collection<ImportedPoint[]>('metering', 'import-points');

export const originalFileName = (importId: string) => `meter-files/${importId}`;
