import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { Refund } from '../../api/schema.d.ts';
import { IbanField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { IN_ROW, RowActions } from '../../parts/account/cells.tsx';
import { dayText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

export function returnText({ returned }: Refund): string | undefined {
  if (!returned) return undefined;
  const { on, reason, explanation, sentAgainAs, staysOnAccount } = returned;
  const outcome = sentAgainAs
    ? t('uuesti saadetud', 'sent again')
    : staysOnAccount && t('jääb kontole', 'stays on the account');
  return [dayText(on), explanation && inLanguage(explanation), reason, outcome].filter(Boolean).join(' · ');
}

export function ReturnedSteps({ refund: { id, customerId, iban, name, returned } }: { refund: Refund }) {
  if (!returned || returned.sentAgainAs || returned.staysOnAccount) return null;
  return (
    <RowActions>
      <FormDialog
        button={IN_ROW}
        title={t('Saada uuesti', 'Send again')}
        lead={t(
          `Kontolt ${iban} tuli see tagasi. Kui osa summast on vahepeal arve tasunud, saadetakse ülejäänu.`,
          `It came back from ${iban}. If some of it has paid an invoice since, the rest is sent.`,
        )}
        initial={{ name }}
        send={(body: Body<'PUT /refunds/{id}'>, newId) =>
          call('PUT /refunds/{id}', { params: { id: newId }, body: { ...body, customerId, replaces: id } })
        }
        done={t('Tagastus ootab pangafaili', 'The refund waits for the bank file')}
      >
        <IbanField name="iban" label={t('Pangakonto (IBAN)', 'Bank account (IBAN)')} required />
        <TextField name="name" label={t('Konto omanik', "The account's holder")} />
      </FormDialog>
      <FormDialog
        button={IN_ROW}
        title={t('Jäta kontole', 'Leave on the account')}
        lead={t(
          'Summa jääb ettemaksuks ja tasub järgmisi arveid.',
          'The sum stays as a prepayment, and pays the next invoices.',
        )}
        send={() => call('POST /refunds/{id}/cancellation', { params: { id } })}
      />
    </RowActions>
  );
}
