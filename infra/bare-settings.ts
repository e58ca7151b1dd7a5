import { MIGRATIONS } from '../functions/migrations.ts';
import type { Settings } from '../functions/platform/settings.ts';

/** What any runtime off AWS starts from. It adds its way to the stores, and whatever else its handlers need. */
export const bareSettings = (tableName: string, bucketName = 'jaotus'): Settings => ({
  tableName,
  bucketName,
  busName: 'jaotus',
  migrations: MIGRATIONS,
  mail: { kind: 'folder' },
  publicUrl: '',
  logLevel: 'WARN',
  openApiDocument: () => Promise.reject(new Error('The stores serve no routes')),
});
