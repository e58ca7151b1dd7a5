import { Collection } from '../../platform/table/collection.ts';

/** By month, for those that have one. The PDF is a file. */
export const certificates = new Collection<{ sizeBytes: number }>('metering', 'gas-certificate');
export const certificateFileName = (month: string) => `gas-certificates/${month}`;
