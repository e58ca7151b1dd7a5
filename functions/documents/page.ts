import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Formats } from '../../domain/values/format.ts';
import type { Language } from '../../domain/values/messages/languages.ts';
import type { Words } from '../../domain/values/messages/words.ts';
import type { Sheet } from './sheet.ts';
import type { Addressee } from './window.ts';

/** What each part of the PDF draws with. */
export interface Page {
  sheet: Sheet;
  invoice: Invoice;
  language: Language;
  t: Words;
  format: Formats;
  /** On a copy for the post. */
  postTo?: Addressee;
}
