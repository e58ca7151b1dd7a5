import type { Body } from '../../api/client.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { ChoiceField, IbanField, TextField } from '../../kit/form/fields.tsx';
import { t } from '../../words/language.ts';

export type Details = Body<'PUT /details'>;

const AUTO_BILLING = {
  off: t('Alustame ise', 'We start it ourselves'),
  drafts: t('Mustandid tehakse automaatselt', 'Drafts are made automatically'),
  issue: t('Arved väljastatakse automaatselt', 'Invoices are issued automatically'),
};

export const AccountField = () => (
  <IbanField
    name="iban"
    label={t('Pangakonto (IBAN)', 'Bank account (IBAN)')}
    description={t('Sellele tasuvad kliendid arveid.', 'Customers pay their invoices into it.')}
    required
  />
);

export function BillingFields() {
  return (
    <div className="fields">
      <AccountField />
      <ChoiceField
        name="autoBilling"
        label={t('Kuu arveldus', "The month's billing")}
        description={t(
          'Automaatne algab tüüptingimustes määratud päeval.',
          'Automatic billing starts on the day that your terms name.',
        )}
        choices={AUTO_BILLING}
        required
      />
    </div>
  );
}

export function CompanyFields() {
  return (
    <>
      <TextField name="company.name" label={t('Ärinimi', 'Company name')} required />
      <div className="fields">
        <TextField
          name="company.code"
          label={t('Registrikood', 'Registry code')}
          inputMode="numeric"
          required
        />
        <TextField name="company.vatNumber" label={t('KMKR number', 'VAT number')} required />
      </div>
      <AddressFields name="company.address" />
      <div className="fields">
        <TextField
          name="company.email"
          label={t('E-post klientidele', 'Mail address for customers')}
          type="email"
          required
        />
        <TextField name="company.phone" label={t('Telefon', 'Phone')} type="tel" />
      </div>
    </>
  );
}
