import type { ButtonProps } from '@mantine/core';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import { useSession } from '../../../api/session.ts';
import { DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { useCustomer } from '../../search/names.ts';

/** Only where the terms charge for it. It goes to the customer of that contract. */
export function FeeField({ contractId: id }: { contractId: string }) {
  const listed = useGet('GET /ledger/terms', {}).data?.charges.find(({ code }) => code === 'switching');
  const name = useCustomer(useGet('GET /contracts/{id}', { params: { id } }).data?.customerId)?.name ?? '';
  if (!listed) return null;
  const sum = listed.eur ? t('money.feeAtMost', { eur: listed.eur }) : t('money.actualCost');
  return (
    <DecimalField
      name="feeEur"
      label={t('money.reconnectionFee')}
      unit="€"
      description={`${sum} ${t('money.reconnectionFeeHint', { name, clause: listed.clause })}`}
    />
  );
}

export function RecordReconnection({ contractId: id, button }: { contractId: string; button: ButtonProps }) {
  const { today } = useSession();
  return (
    <FormDialog
      button={button}
      title={t('money.recordReconnection')}
      initial={{ day: today }}
      send={(body: Body<'POST /contracts/{id}/reconnections'>) =>
        call('POST /contracts/{id}/reconnections', { params: { id }, body })
      }
    >
      <DayField name="day" label={t('money.reconnectedOn')} required />
      <FeeField contractId={id} />
    </FormDialog>
  );
}
