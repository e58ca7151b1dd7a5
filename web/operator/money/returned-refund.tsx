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
  const outcome = sentAgainAs ? t('money.sentAgain') : staysOnAccount && t('money.staysOnAccount');
  return [dayText(on), explanation && inLanguage(explanation), reason, outcome].filter(Boolean).join(' · ');
}

export function ReturnedSteps({ refund: { id, customerId, iban, name, returned } }: { refund: Refund }) {
  if (!customerId || !returned || returned.sentAgainAs || returned.staysOnAccount) return null;
  return (
    <RowActions>
      <FormDialog
        button={IN_ROW}
        title={t('common.sendAgain')}
        lead={t('money.itCameBackFrom', { iban })}
        initial={{ name }}
        send={(body: Body<'PUT /refunds/{id}'>, newId) =>
          call('PUT /refunds/{id}', { params: { id: newId }, body: { ...body, customerId, replaces: id } })
        }
        done={t('money.refundWaitsForBankFile')}
      >
        <IbanField name="iban" label={t('common.bankAccountIban')} required />
        <TextField name="name" label={t('money.accountHolder')} />
      </FormDialog>
      <FormDialog
        button={IN_ROW}
        title={t('money.leaveOnAccount')}
        lead={t('money.leaveOnAccountLead')}
        send={() => call('POST /refunds/{id}/cancellation', { params: { id } })}
      />
    </RowActions>
  );
}
