import type { Account } from '../../../api/schema.d.ts';
import { ChoiceField } from '../../../kit/form/fields.tsx';
import { isDeposit } from '../../../parts/account/balance.tsx';
import { eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

export function OpenInvoiceField({ account, description }: { account: Account; description: string }) {
  const invoices = account.openClaims.filter(({ id }) => !isDeposit(id));
  if (invoices.length === 0) return null;
  return (
    <ChoiceField
      name="invoiceNumber"
      label={t('common.invoice')}
      description={description}
      choices={Object.fromEntries(
        invoices.map(({ id, outstanding }) => [id, `${id} · ${eurosText(outstanding)}`]),
      )}
    />
  );
}
