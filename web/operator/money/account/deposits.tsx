import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { MoneyTerms } from '../../../api/schema.d.ts';
import { ChoiceField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';

export function NewDeposit({
  customerId,
  grounds,
}: {
  customerId: string;
  grounds: MoneyTerms['depositGrounds'];
}) {
  return (
    <FormDialog
      title={t('money.askForDeposit')}
      lead={t('money.customerIsSentClaim')}
      send={(body: Body<'PUT /deposits/{id}'>, id) =>
        call('PUT /deposits/{id}', { params: { id }, body: { ...body, customerId } })
      }
      sendLabel={t('money.sendClaim')}
      done={t('money.depositIsAskedFor')}
    >
      <ChoiceField
        name="ground"
        label={t('common.ground')}
        choices={Object.fromEntries(grounds.map(({ code, name }) => [code, inLanguage(name)]))}
        required
      />
      <DecimalField name="amount" label={t('common.amount')} unit="€" required />
    </FormDialog>
  );
}

export function HeldDeposits({ customerId }: { customerId: string }) {
  const title = t('money.deposits');
  return (
    <Section title={title}>
      <PagedRows
        label={title}
        list={useList('GET /deposits', { query: { customerId, status: 'held' } })}
        empty={t('money.allHaveBeenReturned')}
        columns={[
          { title: t('common.amount'), cell: ({ amount }) => eurosText(amount) },
          { title: t('money.askedOn'), cell: ({ askedOn }) => dayText(askedOn) },
          {
            title: t('money.returnedFrom'),
            cell: ({ returnFrom }) => returnFrom && dayText(returnFrom),
          },
          {
            cell: ({ id }) => (
              <FormDialog
                button={IN_ROW}
                title={t('money.returnItNow')}
                lead={t('money.depositReturnLead')}
                send={() => call('POST /deposits/{id}/return', { params: { id } })}
                sendLabel={t('money.returnIt')}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}
