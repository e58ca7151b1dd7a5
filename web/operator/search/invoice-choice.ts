import { FileText } from 'lucide-react';
import { useGet } from '../../api/queries.ts';
import { eurosText, monthText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';
import type { Choice } from './hits.tsx';

const DIGITS = 6;

/** Numbers have no gaps, so one within the count of those issued is sure to exist, and only such a one is asked for. */
export function useInvoiceChoice(q: string): Choice | undefined {
  const [, word, figures = ''] = /^(?:(\S+) )?(\d{1,7})$/.exec(q) ?? [];
  // The word for an invoice may stand before it, in any case and without its accents.
  const isNumber = !word || word.localeCompare(t('common.invoice'), language, { sensitivity: 'base' }) === 0;
  const digits = isNumber ? figures : '';
  const position = Number(digits);
  const number = String(position).padStart(DIGITS, '0');
  const runs = useGet('GET /billing-runs', { query: { limit: 1000 } }, { enabled: position > 0 }).data?.items;
  const isSure = position > 0 && position <= (runs?.reduce((count, { issued }) => count + issued, 0) ?? 0);
  const invoice = useGet('GET /invoices/{number}', { params: { number } }, { enabled: isSure }).data;

  const choice = {
    value: `/invoices/${number}`,
    icon: FileText,
    title: t('common.invoiceNumbered', { number }),
  };
  if (invoice)
    return {
      ...choice,
      detail: [invoice.buyer.name, monthText(invoice.month), eurosText(invoice.total)].join(' · '),
    };
  // A cancellation takes a number outside any run.
  const mayExist = runs && position > 0 && !isSure && digits === number && digits.startsWith('0');
  return mayExist ? { ...choice, detail: t('today.openIfItExists') } : undefined;
}
