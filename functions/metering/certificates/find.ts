import { getFile } from '../../platform/files.ts';
import type { Storage } from '../../platform/scope.ts';
import { certificateFileName, certificates } from './items.ts';

export async function findCertificate(storage: Storage, month: string) {
  const kept = await storage.table.find(certificates.key(month));
  const bytes = kept && (await getFile(storage, 'metering', certificateFileName(month, kept)));
  return bytes && { fileName: `gaasi-kvaliteeditunnistus-${month}.pdf`, bytes };
}
