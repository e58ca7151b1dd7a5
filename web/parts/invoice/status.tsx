import type { Invoice } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Status } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';

export function invoiceTitle({ kind, number }: Pick<Invoice, 'kind' | 'number'>): string {
  if (!number) return t('common.draftInvoice');
  return t(kind === 'invoice' ? 'common.invoiceNumbered' : 'common.creditNoteNumbered', { number });
}

export function InvoiceStatus({ invoice }: { invoice: Invoice }) {
  const { today } = useSession();
  const { status, kind, cancels, cancelledBy, outstanding, total, dueOn } = invoice;
  if (status === 'draft') return <Status tone="quiet">{t('common.draft')}</Status>;
  if (cancelledBy) return <Status tone="quiet">{t('invoices.status.cancelled')}</Status>;
  if (cancels) return <Status tone="quiet">{t('invoices.cancellation')}</Status>;
  if (kind === 'credit-note') return <Status tone="info">{t('common.creditNote')}</Status>;
  if (outstanding === '0.00') return <Status tone="good">{t('invoices.status.paid')}</Status>;
  if (dueOn < today) return <Status tone="bad">{t('invoices.status.overdue')}</Status>;
  return (
    <Status tone="warning">
      {outstanding === total ? t('invoices.status.unpaid') : t('invoices.partlyPaid')}
    </Status>
  );
}
