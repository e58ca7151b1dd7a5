import * as z from 'zod';
import { collection } from '../../platform/table/collection.ts';

/** By month, for those that have one. The PDF is a file. */
export const certificates = collection(
  'metering',
  'gas-certificate',
  z.object({ sizeBytes: z.int(), sha256: z.string().optional() }),
);
/** Named by its content, so that a file whose request is refused replaces nothing. */
export const certificateFileName = (month: string, { sha256 }: { sha256?: string }) =>
  `gas-certificates/${month}${sha256 ? `-${sha256}` : ''}`;
