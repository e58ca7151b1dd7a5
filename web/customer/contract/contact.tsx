import { Alert, Group } from '@mantine/core';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { recordAt } from '../../api/records.ts';
import type { Me } from '../../api/schema.d.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { ChoiceField, TextField } from '../../kit/form/fields.tsx';
import { Form, FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section } from '../../kit/page.tsx';
import { LANGUAGE_NAMES, emailsText, postalText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

const CHANNELS = {
  mail: t('common.byMail'),
  'e-invoice': t('common.asEInvoice'),
  ubl: t('common.asPeppolEInvoice'),
  paper: t('common.onPaper'),
};
const LABELS = {
  language: t('selfService.languageOfLetters'),
  delivery: t('selfService.invoicesCome'),
};

const contactOf = ({ address, language, delivery }: Me) => ({ address, language, delivery });

function Codes({ email, pendingEmail, pendingEmailAdds: adds }: Me) {
  const field = (name: string, address: string) => (
    <TextField
      name={name}
      label={t('selfService.codeSentTo', { address })}
      inputMode="numeric"
      withAsterisk={false}
      required
    />
  );
  return (
    <Alert role="group" title={t('selfService.confirmYourNewAddress')}>
      <Form
        sendLabel={t('selfService.confirm')}
        done={adds ? t('selfService.addressIsAdded') : t('selfService.addressIsChanged')}
        send={(body: Body<'POST /me/email-change/confirmation'>) =>
          call('POST /me/email-change/confirmation', { body })
        }
      >
        {adds ? t('selfService.codesWorkForMinutes') : t('selfService.codesWorkThenSignIn')}
        {email && field('oldCode', email)}
        {field('newCode', pendingEmail!)}
      </Form>
    </Alert>
  );
}

function NewAddress({ adds }: { adds?: boolean }) {
  const outcome = adds ? t('selfService.addressIsAddedOnceTyped') : t('selfService.addressChangesOnceTyped');
  return (
    <FormDialog
      title={adds ? t('selfService.addMailAddress') : t('selfService.changeMailAddress')}
      lead={`${t('selfService.weSendTwoCodes')} ${outcome}`}
      sendLabel={t('selfService.sendCodes')}
      send={(body: Body<'PUT /me/email-change'>) => call('PUT /me/email-change', { body: { ...body, adds } })}
    >
      <TextField
        name="email"
        type="email"
        autoComplete="email"
        label={t('selfService.newAddress')}
        required
      />
    </FormDialog>
  );
}

function RemoveAddress({ otherEmails = [] }: Me) {
  return (
    <FormDialog
      title={t('selfService.removeMailAddress')}
      lead={t('selfService.signInAgainAfter')}
      edits={recordAt('GET /me')}
      initial={(me) => ({ ...contactOf(me), removedEmail: otherEmails[0] })}
      sendLabel={t('common.remove')}
      done={t('selfService.addressIsRemoved')}
      send={({ removedEmail }: { removedEmail: string }, _, { record, over }) =>
        call('PUT /me/contact', { body: { ...contactOf(record), removedEmail }, over })
      }
    >
      <ChoiceField
        name="removedEmail"
        label={t('common.mailAddress')}
        choices={Object.fromEntries(otherEmails.map((one) => [one, one]))}
        required
      />
    </FormDialog>
  );
}

export function Contact({ me }: { me: Me }) {
  return (
    <Section title={t('selfService.yourDetails')} lead={me.name}>
      <Facts
        of={[
          [t('common.mailAddress'), emailsText(me)],
          [t('selfService.postalAddress'), postalText(me.address)],
          [LABELS.delivery, CHANNELS[me.delivery]],
          [LABELS.language, LANGUAGE_NAMES[me.language]],
        ]}
      />
      {me.pendingEmail && <Codes key={me.pendingEmail} {...me} />}
      <Group gap="xs">
        <FormDialog
          title={t('selfService.changeDetails')}
          edits={recordAt('GET /me')}
          initial={(own) => ({ ...contactOf(own), email: emailsText(own) })}
          done={t('selfService.yourDetailsAreChanged')}
          send={(body: Body<'PUT /me/contact'>, _, { over }) => call('PUT /me/contact', { body, over })}
        >
          <AddressFields />
          <ChoiceField name="delivery" label={LABELS.delivery} choices={CHANNELS} required />
          <ChoiceField name="language" label={LABELS.language} choices={LANGUAGE_NAMES} required />
        </FormDialog>
        <NewAddress />
        {me.email && <NewAddress adds />}
        {me.otherEmails && <RemoveAddress {...me} />}
      </Group>
    </Section>
  );
}
