import { Text } from '@mantine/core';
import { use } from 'react';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { recordAt } from '../../api/records.ts';
import type { Customer } from '../../api/schema.d.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { CheckField, ChoiceField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { FormContext } from '../../kit/form/state.ts';
import { LANGUAGE_NAMES, emailsText } from '../../words/format.ts';
import { DEFAULT_LANGUAGE, t } from '../../words/language.ts';
import { rich } from '../../words/rich.tsx';
import { useHits } from '../search/hits.tsx';
import { CustomerLink } from '../search/pickers.tsx';
import { useTerms } from '../terms.ts';
import { MoreFields, useCurrent } from './form-parts.tsx';
import { DELIVERIES, KINDS } from './words.ts';

export type CustomerBody = Body<'PUT /customers/{id}'>;

export const NEW_CUSTOMER = { kind: 'person', delivery: 'mail', language: DEFAULT_LANGUAGE };

/** Heads off a second record of the same person. */
function SameCode({ name }: { name: string }) {
  const typed = use(FormContext)!.typed[name];
  const code = typeof typed === 'string' && /^\d{8,11}$/.test(typed.trim()) ? typed.trim() : '';
  const same = useHits(code, 'customer').hits.find((hit) => hit.kind === 'customer' && hit.code === code);
  return (
    same && (
      <Text size="sm" role="status">
        {rich('customers.customerHasThisCodeAlready', { customer: <CustomerLink id={same.id} /> })}
      </Text>
    )
  );
}

function GasCertificateField({ name }: { name: string }) {
  const label = t('customers.wantsCertificateGasQuality');
  return useTerms().clauses.gasCertificate && <CheckField name={name} label={label} />;
}

/** `under` is the path of the customer in a larger body, with its dot. */
export function CustomerFields({ under = '' }: { under?: string }) {
  const isPerson = useCurrent(`${under}kind`) === 'person';
  const isByMail = useCurrent(`${under}delivery`) === 'mail';
  return (
    <>
      <TextField name={`${under}name`} label={t('common.name')} required />
      <div className="fields">
        <ChoiceField name={`${under}kind`} label={t('customers.kind')} choices={KINDS} required />
        <TextField
          name={`${under}code`}
          label={isPerson ? t('customers.personalCode') : t('common.registryCode')}
          inputMode="numeric"
          required
        />
      </div>
      <SameCode name={`${under}code`} />
      <AddressFields name={`${under}address`} />
      <div className="fields">
        <ChoiceField
          name={`${under}delivery`}
          label={t('customers.invoicesGo')}
          choices={DELIVERIES}
          required
        />
        <TextField
          name={`${under}email`}
          label={t('customers.email')}
          description={t('customers.emailsHint')}
          inputMode="email"
          required={isByMail}
        />
      </div>
      <MoreFields>
        <div className="fields">
          <ChoiceField
            name={`${under}language`}
            label={t('customers.languageOfInvoices')}
            choices={LANGUAGE_NAMES}
            required
          />
          <TextField name={`${under}vatNumber`} label={t('common.vatNumber')} />
          <TextField
            name={`${under}referenceNumber`}
            label={t('common.referenceNumber')}
            placeholder={t('customers.madeForYou')}
          />
        </div>
        <CheckField name={`${under}wantsSmallInvoices`} label={t('customers.wantsInvoiceSmallSum')} />
        <GasCertificateField name={`${under}wantsGasCertificate`} />
      </MoreFields>
    </>
  );
}

export function EditCustomer({ customer: { id } }: { customer: Customer }) {
  return (
    <FormDialog
      title={t('customers.editDetails')}
      size="lg"
      edits={recordAt('GET /customers/{id}', { params: { id } })}
      initial={(customer) => ({
        delivery: 'mail',
        ...customer,
        email: emailsText(customer),
        otherEmails: undefined,
      })}
      send={(values: CustomerBody, _, { record, over }) =>
        call('PUT /customers/{id}', { params: { id }, body: { ...record, ...values, otherEmails: [] }, over })
      }
      done={t('customers.customerDetailsAreSaved')}
    >
      <CustomerFields />
    </FormDialog>
  );
}
