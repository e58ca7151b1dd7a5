import type { Seller } from '../../api/schema.d.ts';
import { Status } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';

export function Agreement({ seller: { jointInvoice, validFrom } }: { seller: Seller }) {
  const payer = jointInvoice ? 'seller' : 'customer';
  return (
    <Status tone={jointInvoice ? 'info' : 'quiet'}>
      {validFrom ? t(`sellers.paidFrom.${payer}`, { validFrom }) : t(`sellers.paidBy.${payer}`)}
    </Status>
  );
}
