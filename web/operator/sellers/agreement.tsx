import type { Seller } from '../../api/schema.d.ts';
import { Status } from '../../kit/page.tsx';
import { periodText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export function Agreement({ seller: { jointInvoice, validFrom } }: { seller: Seller }) {
  const text = jointInvoice ? t('sellers.jointInvoice') : t('sellers.customersPay');
  return (
    <Status tone={jointInvoice ? 'info' : 'quiet'}>
      {validFrom ? `${text} ${periodText({ firstDay: validFrom })}` : text}
    </Status>
  );
}
