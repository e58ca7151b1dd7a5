import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import { ChoiceField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section, Status } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { eurosText, monthText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

const DECISIONS = {
  bill: t('invoices.goesOnNextInvoice'),
  waive: t('invoices.isNotBilled'),
};

/** Nothing, if the customer has none. */
export function OldCorrections({ customerId: id }: { customerId: string }) {
  const { data } = useGet('GET /customers/{id}/old-corrections', { params: { id } });
  if (!data?.items.length) return null;
  const title = t('invoices.oldCorrections');
  return (
    <Section title={title} lead={t('invoices.oldCorrectionsLead')}>
      <Rows
        label={title}
        rows={data.items}
        keyOf={({ month }) => month}
        empty={null}
        columns={[
          { title: t('common.month'), cell: ({ month }) => monthText(month) },
          {
            title: t('common.decision'),
            cell: ({ decided }) =>
              decided ? (
                `${DECISIONS[decided.decision]}: ${decided.reason}`
              ) : (
                <Status tone="warning">{t('invoices.undecided')}</Status>
              ),
          },
          {
            title: t('common.withoutVat'),
            isFigure: true,
            cell: ({ amount }) => eurosText(amount),
          },
          {
            cell: ({ month, lines, decided }) => (
              <FormDialog
                label={decided ? t('common.change') : t('invoices.decide')}
                button={{ size: 'xs' }}
                title={t('invoices.correctionOfMonth', { month })}
                initial={decided}
                send={(body: Body<'PUT /customers/{id}/old-corrections/{month}'>) =>
                  call('PUT /customers/{id}/old-corrections/{month}', { params: { id, month }, body })
                }
              >
                <Facts
                  of={lines.map(({ grounds, amount }, at) => [
                    `${at + 1}. ${inLanguage(grounds.name)}`,
                    eurosText(amount),
                  ])}
                />
                <ChoiceField name="decision" label={t('common.decision')} choices={DECISIONS} required />
                <TextField
                  name="reason"
                  label={t('common.reason')}
                  description={t('invoices.correctionReasonHint')}
                  required
                />
              </FormDialog>
            ),
          },
        ]}
      />
    </Section>
  );
}
