import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { Account } from '../../../api/schema.d.ts';
import { DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { RowsIfAny } from '../../../kit/rows.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { OpenInvoiceField } from './open-invoice-field.tsx';

export function NewWriteOff({ customerId, account }: { customerId: string; account: Account }) {
  return (
    <FormDialog
      title={t('money.writeOffDebt')}
      lead={t('money.writeOffLead', { balance: account.balance })}
      send={(body: Body<'PUT /write-offs/{id}'>, id) =>
        call('PUT /write-offs/{id}', { params: { id }, body: { ...body, customerId } })
      }
      sendLabel={t('money.writeItOff')}
      isDangerous
    >
      <TextField name="reason" label={t('common.reason')} required />
      <OpenInvoiceField account={account} description={t('money.leftBlankWholeAccount')} />
      <DecimalField
        name="amount"
        label={t('common.amount')}
        unit="€"
        description={t('money.leftBlankAllOwed')}
      />
    </FormDialog>
  );
}

export function WriteOffs({ customerId }: { customerId: string }) {
  const list = useList('GET /write-offs', { query: { customerId, status: 'booked' } });
  const title = t('money.writtenOff');
  return (
    <RowsIfAny
      label={title}
      list={list}

      columns={[
        { title: t('common.reason'), cell: ({ reason }) => reason },
        { title: t('common.day'), cell: ({ bookedOn }) => dayText(bookedOn) },
        { title: t('common.amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
        {
          cell: ({ id }) => (
            <FormDialog
              button={IN_ROW}
              title={t('money.claimItAgain')}
              lead={t('money.customerThenOwesSumAgain')}
              send={() => call('POST /write-offs/{id}/reversal', { params: { id } })}
              sendLabel={t('money.claimItAgain')}
            />
          ),
        },
      ]}
    />
  );
}
