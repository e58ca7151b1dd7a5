export { findCertificate } from './certificates/find.ts';
export { importChanges } from './imports/changes.ts';
export { meterCsvOf, readingsDuring, yearsOf } from './personal-record.ts';
export { gasQualityByMonth, readingsAt, readingsByPoint } from './readings/find.ts';
export { importedPoints, monthsAt, recentMeterFiles, usageOf } from './reads.ts';
