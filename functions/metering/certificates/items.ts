import * as z from 'zod';
import { collection } from '../../platform/table/collection.ts';

/** By month, for those that have one. The PDF is a file. */
export const certificates = collection('metering', 'gas-certificate', z.object({ sizeBytes: z.int() }));
export const certificateFileName = (month: string) => `gas-certificates/${month}`;
