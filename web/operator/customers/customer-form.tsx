import { Text } from '@mantine/core';
import { use } from 'react';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { Customer } from '../../api/schema.d.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { CheckField, ChoiceField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { FormContext } from '../../kit/form/state.ts';
import { emailsText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useHits } from '../search/hits.tsx';
import { CustomerLink } from '../search/pickers.tsx';
import { useTerms } from '../terms.ts';
import { MoreFields, useCurrent } from './form-parts.tsx';
import { DELIVERIES, KINDS, LANGUAGES } from './words.ts';

export type CustomerBody = Body<'PUT /customers/{id}'>;

export const NEW_CUSTOMER = { kind: 'person', delivery: 'mail', language: 'et' };

/** Heads off a second record of the same person. */
function SameCode({ name }: { name: string }) {
  const typed = use(FormContext)!.typed[name];
  const code = typeof typed === 'string' && /^\d{8,11}$/.test(typed.trim()) ? typed.trim() : '';
  const same = useHits(code, 'customer').hits.find((hit) => hit.kind === 'customer' && hit.code === code);
  return (
    same && (
      <Text size="sm" role="status">
        {t('Selle koodiga klient on juba olemas', 'A customer has this code already')}:{' '}
        <CustomerLink id={same.id} />
      </Text>
    )
  );
}

function GasCertificateField({ name }: { name: string }) {
  const label = t(
    'Soovib arvega gaasi kvaliteeditunnistust',
    'Wants the certificate of gas quality with invoices',
  );
  return useTerms().clauses.gasCertificate && <CheckField name={name} label={label} />;
}

/** `under` is the path of the customer in a larger body, with its dot. */
export function CustomerFields({ under = '' }: { under?: string }) {
  const isPerson = useCurrent(`${under}kind`) === 'person';
  const isByMail = useCurrent(`${under}delivery`) === 'mail';
  return (
    <>
      <TextField name={`${under}name`} label={t('Nimi', 'Name')} required />
      <div className="fields">
        <ChoiceField name={`${under}kind`} label={t('Kliendi liik', 'Kind')} choices={KINDS} required />
        <TextField
          name={`${under}code`}
          label={isPerson ? t('Isikukood', 'Personal code') : t('Registrikood', 'Registry code')}
          inputMode="numeric"
          required
        />
      </div>
      <SameCode name={`${under}code`} />
      <AddressFields name={`${under}address`} />
      <div className="fields">
        <ChoiceField
          name={`${under}delivery`}
          label={t('Arved saadetakse', 'Invoices go')}
          choices={DELIVERIES}
          required
        />
        <TextField
          name={`${under}email`}
          label={t('E-post', 'Email')}
          description={t(
            'Kuni viis aadressi, komaga eraldatult',
            'Up to five addresses, with commas between',
          )}
          inputMode="email"
          required={isByMail}
        />
      </div>
      <MoreFields>
        <div className="fields">
          <ChoiceField
            name={`${under}language`}
            label={t('Arvete keel', 'Language of invoices')}
            choices={LANGUAGES}
            required
          />
          <TextField name={`${under}vatNumber`} label={t('KMKR number', 'VAT number')} />
          <TextField
            name={`${under}referenceNumber`}
            label={t('Viitenumber', 'Reference number')}
            placeholder={t('Luuakse ise', 'Made for you')}
          />
        </div>
        <CheckField
          name={`${under}wantsSmallInvoices`}
          label={t('Soovib arvet ka väikese summa eest', 'Wants an invoice for a small sum too')}
        />
        <GasCertificateField name={`${under}wantsGasCertificate`} />
      </MoreFields>
    </>
  );
}

export function EditCustomer({ customer: { id, ...fields } }: { customer: Customer }) {
  return (
    <FormDialog
      title={t('Muuda andmeid', 'Edit details')}
      size="lg"
      initial={{ delivery: 'mail', ...fields, email: emailsText(fields) }}
      send={(values: CustomerBody) =>
        call('PUT /customers/{id}', { params: { id }, body: { ...fields, ...values, otherEmails: [] } })
      }
      done={t('Kliendi andmed on salvestatud', "The customer's details are saved")}
    >
      <CustomerFields />
    </FormDialog>
  );
}
