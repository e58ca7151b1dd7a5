import { Alert } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { ActionButton, tellDone } from '../../../kit/actions.tsx';
import { IbanField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog, FormModal } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { MAX_HOLDER } from '../known-accounts.tsx';

/** For each form that can take a payment off its customer. */
export function RefundedWarning({ id }: { id: string }) {
  const { data } = useGet('GET /payments/{id}/refunded', { params: { id } }, { fresh: true });
  return data?.items.map(({ customerId, amount }) => (
    <Alert key={customerId} color="yellow">
      <CustomerLink id={customerId} />: {t('money.paymentWasRefunded', { amount })}
    </Alert>
  ));
}

/** It asks first only where some of the payment has been refunded. */
export function Unmatch({ id }: { id: string }) {
  const [opened, { open, close }] = useDisclosure();
  const unmatch = () => call('DELETE /payments/{id}/match', { params: { id } });
  async function unmatchOrAsk() {
    const { items } = await call('GET /payments/{id}/refunded', { params: { id } });
    if (items.length > 0) open();
    else {
      await unmatch();
      tellDone(t('money.paymentWaitsMatchedAgain'));
    }
  }
  return (
    <>
      <ActionButton {...IN_ROW} action={unmatchOrAsk}>
        {t('money.unmatch')}
      </ActionButton>
      <FormModal
        opened={opened}
        onClose={close}
        title={t('money.unmatch')}
        send={unmatch}
        sendLabel={t('money.unmatchAnyway')}
        done={t('money.paymentWaitsMatchedAgain')}
        isDangerous
      >
        <RefundedWarning id={id} />
      </FormModal>
    </>
  );
}

export function SendBack({ payment: { id, amount, bank } }: { payment: Payment }) {
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.sendBack')}
      lead={t('money.sendBackLead', { amount })}
      initial={{ iban: bank?.payerIban, name: bank?.payerName?.slice(0, MAX_HOLDER) }}
      send={(body: Body<'POST /payments/{id}/refund'>) =>
        call('POST /payments/{id}/refund', { params: { id }, body })
      }
      done={t('money.refundWaitsForBankFile')}
    >
      <IbanField name="iban" label={t('common.bankAccountIban')} required />
      <TextField name="name" label={t('money.accountHolder')} required />
    </FormDialog>
  );
}
