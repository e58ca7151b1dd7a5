import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { putFile, removeFiles } from '../platform/files.ts';
import { keepInFolder } from '../platform/folder.ts';
import type { Scope } from '../platform/scope.ts';

export interface EInvoice {
  /** Unique within the tenant, and the same on every try. */
  number: string;
  format: 'e-invoice' | 'ubl';
  /** The buyer's registry or personal code, by which e-invoice operators route. */
  buyerCode: string;
  xml: Uint8Array;
}

/** Where e-invoices leave Jaotus. It is never called for a sandbox. */
export interface EInvoicePort {
  /** Resolves once the other side has it for good, and rejects to be tried again. The same number may come twice. */
  handOver(eInvoice: EInvoice): Promise<void>;
  /** Removes any copy that is left on our side. */
  forget(eInvoice: Pick<EInvoice, 'number' | 'format'>): Promise<void>;
}

const folderPort = ({ settings }: Scope, folder: string): EInvoicePort => ({
  handOver: ({ format, number, xml }) => keepInFolder(settings, join(folder, format), `${number}.xml`, xml),
  forget: ({ format, number }) => rm(join(folder, format, `${number}.xml`), { force: true }),
});

const bucketPort = (scope: Scope): EInvoicePort => ({
  handOver: ({ format, number, xml }) => putFile(scope, `e-invoices/${format}/${number}.xml`, xml),
  forget: ({ format, number }) => removeFiles(scope, `e-invoices/${format}/${number}.xml`),
});

/** On one machine a folder beside that for mail, and on AWS a prefix in the bucket. Another adapter is chosen here. */
export function eInvoicePortOf(scope: Scope): EInvoicePort {
  const { folder } = scope.settings.mail;
  return folder ? folderPort(scope, join(dirname(folder), 'e-invoices', scope.tenant.id)) : bucketPort(scope);
}
