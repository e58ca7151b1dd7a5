import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Account } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { DayField, DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { isPositive } from '../../../parts/account/sums.ts';
import { t } from '../../../words/language.ts';
import { CustomerField } from '../../search/pickers.tsx';
import { OpenInvoiceField } from '../account/open-invoice-field.tsx';

interface Props {
  /** Without it, the form asks for the customer. */
  payer?: { customerId: string } | { sellerEic: string };
  account?: Account;
}

export function NewPayment({ payer, account }: Props) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t('money.recordPayment')}
      lead={t('money.newPaymentLead')}
      initial={{
        receivedOn: today,
        amount: account && isPositive(account.balance) ? account.balance : undefined,
      }}
      send={(body: Body<'PUT /payments/{id}'>, id) =>
        call('PUT /payments/{id}', { params: { id }, body: { ...body, ...payer } })
      }
      done={t('money.paymentIsBooked')}
    >
      {!payer && <CustomerField name="customerId" required />}
      <div className="fields">
        <DecimalField name="amount" label={t('common.amount')} unit="€" required />
        <DayField name="receivedOn" label={t('money.receivedOn')} required />
      </div>
      {account && <OpenInvoiceField account={account} description={t('money.ifPayerNamedOne')} />}
      <TextField name="note" label={t('common.note')} />
    </FormDialog>
  );
}
