import { Alert, Group } from '@mantine/core';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { Me } from '../../api/schema.d.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { ChoiceField, TextField } from '../../kit/form/fields.tsx';
import { Form, FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section } from '../../kit/page.tsx';
import { emailsText, postalText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

const LANGUAGES = { et: t('Eesti', 'Estonian'), en: t('Inglise', 'English') };
const CHANNELS = {
  mail: t('E-postiga', 'By mail'),
  'e-invoice': t('E-arvena', 'As an e-invoice'),
  ubl: t('Peppoli e-arvena', 'As a Peppol e-invoice'),
  paper: t('Paberil', 'On paper'),
};
const LABELS = {
  language: t('Arvete ja kirjade keel', 'Language of letters'),
  delivery: t('Arve tuleb', 'Invoices come'),
};

function Codes({ email, pendingEmail, pendingEmailAdds: adds }: Me) {
  const field = (name: string, address: string) => (
    <TextField
      name={name}
      label={`${t('Kood aadressilt', 'The code sent to')} ${address}`}
      inputMode="numeric"
      withAsterisk={false}
      required
    />
  );
  return (
    <Alert role="group" title={t('Kinnitage uus aadress', 'Confirm your new address')}>
      <Form
        sendLabel={t('Kinnita', 'Confirm')}
        done={
          adds
            ? t('Aadress on lisatud', 'The address is added')
            : t(
                'Aadress on muudetud. Logige uue aadressiga uuesti sisse.',
                'The address is changed. Sign in again with the new one.',
              )
        }
        send={(body: Body<'POST /me/email-change/confirmation'>) =>
          call('POST /me/email-change/confirmation', { body })
        }
      >
        {adds
          ? t('Koodid kehtivad 30 minutit.', 'The codes work for 30 minutes.')
          : t(
              'Koodid kehtivad 30 minutit. Pärast kinnitamist logite sisse uue aadressiga.',
              'The codes work for 30 minutes. After this, you sign in with the new address.',
            )}
        {email && field('oldCode', email)}
        {field('newCode', pendingEmail!)}
      </Form>
    </Alert>
  );
}

function NewAddress({ adds }: { adds?: boolean }) {
  const outcome = adds
    ? t(
        'Kui sisestate siin mõlemad, lähevad arved ja teated ka uuele aadressile ning sellega saab sisse logida.',
        'Once you type both here, invoices and notices go to the new address too, and it can sign in.',
      )
    : t('Aadress muutub, kui sisestate siin mõlemad.', 'The address changes once you type both here.');
  return (
    <FormDialog
      title={adds ? t('Lisa e-post', 'Add a mail address') : t('Muuda e-posti', 'Change mail address')}
      lead={`${t(
        'Saadame ühe koodi senisele ja teise uuele aadressile.',
        'We send one code to your present address and another to the new one.',
      )} ${outcome}`}
      sendLabel={t('Saada koodid', 'Send the codes')}
      send={(body: Body<'PUT /me/email-change'>) => call('PUT /me/email-change', { body: { ...body, adds } })}
    >
      <TextField
        name="email"
        type="email"
        autoComplete="email"
        label={t('Uus aadress', 'New address')}
        required
      />
    </FormDialog>
  );
}

function RemoveAddress({ address, language, delivery, otherEmails = [] }: Me) {
  return (
    <FormDialog
      title={t('Eemalda e-post', 'Remove a mail address')}
      lead={t('Seejärel tuleb uuesti sisse logida.', 'You then have to sign in again.')}
      initial={{ removedEmail: otherEmails[0] }}
      sendLabel={t('Eemalda', 'Remove')}
      done={t('Aadress on eemaldatud', 'The address is removed')}
      send={({ removedEmail }: { removedEmail: string }) =>
        call('PUT /me/contact', { body: { address, language, delivery, removedEmail } })
      }
    >
      <ChoiceField
        name="removedEmail"
        label={t('E-post', 'Mail address')}
        choices={Object.fromEntries(otherEmails.map((one) => [one, one]))}
        required
      />
    </FormDialog>
  );
}

export function Contact({ me }: { me: Me }) {
  return (
    <Section title={t('Teie andmed', 'Your details')} lead={me.name}>
      <Facts
        of={[
          [t('E-post', 'Mail address'), emailsText(me)],
          [t('Postiaadress', 'Postal address'), postalText(me.address)],
          [LABELS.delivery, CHANNELS[me.delivery]],
          [LABELS.language, LANGUAGES[me.language]],
        ]}
      />
      {me.pendingEmail && <Codes key={me.pendingEmail} {...me} />}
      <Group gap="xs">
        <FormDialog
          title={t('Muuda andmeid', 'Change details')}
          initial={me}
          done={t('Andmed on muudetud', 'Your details are changed')}
          send={(body: Body<'PUT /me/contact'>) => call('PUT /me/contact', { body })}
        >
          <AddressFields />
          <ChoiceField name="delivery" label={LABELS.delivery} choices={CHANNELS} required />
          <ChoiceField name="language" label={LABELS.language} choices={LANGUAGES} required />
        </FormDialog>
        <NewAddress />
        {me.email && <NewAddress adds />}
        {me.otherEmails && <RemoveAddress {...me} />}
      </Group>
    </Section>
  );
}
