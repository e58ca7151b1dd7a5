import { invoiceKey, numberOfPdf } from '../../../functions/invoicing/items.ts';
import type { Settings } from '../../../functions/platform/settings.ts';
import { TenantTable } from '../../../functions/platform/table/tenant-table.ts';
import { noteLoss } from './losses.ts';

/** A PDF is stored after its invoice, so one without an invoice shows a table that is older than the files beside it. */
export async function noteOrphanPdfs(dataDir: string, settings: Settings, fileKeys: string[]): Promise<void> {
  const pdfs = fileKeys.flatMap((key) => {
    const [, tenant, name = ''] = /^([^/]+)\/invoicing\/(.+)/.exec(key) ?? [];
    const number = numberOfPdf(name);
    return tenant && number ? { tenant, number } : [];
  });
  for (const [tenant, own] of Map.groupBy(pdfs, (pdf) => pdf.tenant)) {
    const table = new TenantTable(settings, tenant, 'invoicing');
    const latestFirst = [...new Set(own.map(({ number }) => number))].toSorted((one, other) =>
      other.localeCompare(one, 'en', { numeric: true }),
    );
    const lost = [];
    for (const number of latestFirst) {
      if (await table.get(invoiceKey(number))) break;
      lost.push(number);
    }
    if (lost.length === 0) continue;
    const finding = `Tenant ${tenant} has issued invoices that the table lacks: ${lost.length}, from ${lost.at(-1)} to ${lost[0]}.`;
    await noteLoss(dataDir, finding);
  }
}
