import * as z from 'zod';
import { layerSchema } from '../../domain/facts/usage/layers.ts';
import { collection } from '../platform/table/collection.ts';
import { importView, pointView } from './imports/views.ts';

export type ImportedPoint = z.infer<typeof pointView>;
export type ImportRecord = z.infer<typeof importView>;

/** Of a point, by month and import. The values are in the item's bytes. */
export const layers = collection('metering', 'layer', layerSchema);

/** By import. A layer counts only once its import has a marker, and the higher sequence wins. */
export const markers = collection('metering', 'marker', z.object({ sequence: z.int() }));
export const lastSequenceKey = collection('metering', 'sequence', z.int()).key('last');

export const imports = collection('metering', 'import', importView);

/** Of an uploaded import, by number from 0. */
export const pointPages = collection('metering', 'import-points', z.array(pointView));

export const originalFileName = (importId: string) => `meter-files/${importId}`;
