import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { drawInvoice } from '../../documents/render.ts';
import { Sheet } from '../../documents/sheet.ts';
import { unique } from '../../platform/batches.ts';
import type { Letter } from '../letter.ts';
import type { PrintBatch } from './items.ts';
import { drawLetter } from './letter-page.ts';

/** The bytes keep a download within what Lambda can answer with. */
export const FILE_LIMITS = { documents: 500, pages: 2000, bytes: 4_000_000 };

export type Paper = { id: string; to: Customer } & ({ invoice: Invoice } | { letter: Letter });

/** A PDF of as many of the papers as fit in one, from the first on. */
export async function printFile(papers: Paper[], batch: PrintBatch, limits = FILE_LIMITS) {
  const madeAt = new Date(batch.madeAt);
  const languages = unique(papers.map((paper) => ('invoice' in paper ? paper.invoice : paper.to).language));
  const sheet = new Sheet({
    lang: languages.length === 1 ? languages[0] : undefined,
    info: { Title: `${batch.id}-${batch.files.length + 1}`, Creator: 'Jaotus', CreationDate: madeAt },
  });
  let documents = 0;
  for (const paper of papers) {
    if (sheet.pages >= limits.pages) break;
    if ('invoice' in paper) drawInvoice(sheet, paper.invoice, paper.invoice.language, paper.to);
    else drawLetter(sheet, paper.letter, paper.to, dayAt(madeAt.getTime()));
    if (batch.duplex && sheet.pages % 2 === 1) sheet.turn();
    documents++;
    await letOthersRun();
  }
  const bytes = await sheet.finish();
  if (bytes.length <= limits.bytes || documents === 1) return { bytes, documents, pages: sheet.pages };
  const fewer = Math.floor((0.95 * documents * limits.bytes) / bytes.length);
  return printFile(papers.slice(0, Math.max(1, fewer)), batch, limits);
}
