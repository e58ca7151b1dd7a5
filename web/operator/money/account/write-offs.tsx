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
      title={t('Kanna võlg maha', 'Write off the debt')}
      lead={t(
        `Klient võlgneb ${eurosText(account.balance)}. Mahakantud võlga ei nõuta ja sellelt ei arvestata viivist.`,
        `The customer owes ${eurosText(account.balance)}. What is written off is no longer claimed, and bears no interest.`,
      )}
      send={(body: Body<'PUT /write-offs/{id}'>, id) =>
        call('PUT /write-offs/{id}', { params: { id }, body: { ...body, customerId } })
      }
      sendLabel={t('Kanna maha', 'Write it off')}
      isDangerous
    >
      <TextField name="reason" label={t('Põhjus', 'Reason')} required />
      <OpenInvoiceField
        account={account}
        description={t('Valimata jättes kogu konto.', 'Left blank, the whole account.')}
      />
      <DecimalField
        name="amount"
        label={t('Summa', 'Amount')}
        unit="€"
        description={t('Tühjaks jättes kogu võlg.', 'Left blank, all that is owed.')}
      />
    </FormDialog>
  );
}

export function WriteOffs({ customerId }: { customerId: string }) {
  const list = useList('GET /write-offs', { query: { customerId, status: 'booked' } });
  const title = t('Maha kantud', 'Written off');
  return (
    <RowsIfAny
      label={title}
      list={list}

      columns={[
        { title: t('Põhjus', 'Reason'), cell: ({ reason }) => reason },
        { title: t('Kuupäev', 'Day'), cell: ({ bookedOn }) => dayText(bookedOn) },
        { title: t('Summa', 'Amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
        {
          cell: ({ id }) => (
            <FormDialog
              button={IN_ROW}
              title={t('Taasta nõue', 'Claim it again')}
              lead={t('Summa on siis jälle kliendi võlg.', 'The customer then owes the sum again.')}
              send={() => call('POST /write-offs/{id}/reversal', { params: { id } })}
              sendLabel={t('Taasta nõue', 'Claim it again')}
            />
          ),
        },
      ]}
    />
  );
}
