import type { Body } from '../../api/client.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { ChoiceField, IbanField, TextField } from '../../kit/form/fields.tsx';
import { t } from '../../words/language.ts';

export type Details = Body<'PUT /details'>;

export const detailsOf = ({ company, iban, autoBilling }: Details) => ({ company, iban, autoBilling });

const AUTO_BILLING = {
  off: t('settings.weStartItOurselves'),
  drafts: t('settings.draftsAreMadeAutomatically'),
  issue: t('settings.invoicesAreIssuedAutomatically'),
};

export const AccountField = () => (
  <IbanField
    name="iban"
    label={t('common.bankAccountIban')}
    description={t('settings.customersPayInvoicesInto')}
    required
  />
);

export function BillingFields() {
  return (
    <div className="fields">
      <AccountField />
      <ChoiceField
        name="autoBilling"
        label={t('settings.monthBilling')}
        description={t('settings.automaticBillingStartsDay')}
        choices={AUTO_BILLING}
        required
      />
    </div>
  );
}

export function CompanyFields() {
  return (
    <>
      <TextField name="company.name" label={t('settings.companyName')} required />
      <div className="fields">
        <TextField name="company.code" label={t('common.registryCode')} inputMode="numeric" required />
        <TextField name="company.vatNumber" label={t('common.vatNumber')} required />
      </div>
      <AddressFields name="company.address" />
      <div className="fields">
        <TextField name="company.email" label={t('settings.mailAddressForCustomers')} type="email" required />
        <TextField name="company.phone" label={t('settings.phone')} type="tel" />
      </div>
    </>
  );
}
