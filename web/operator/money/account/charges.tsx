import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Account, MoneyTerms } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, DayField, DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section } from '../../../kit/page.tsx';
import { Rows } from '../../../kit/rows.tsx';
import { IN_ROW, TwoLines } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';

type Listed = MoneyTerms['charges'][number];

function amountHelp({ eur, untaxed, clause }: Listed): string {
  const sum = eur ? t('money.leftBlankIsTheCap', { eur }) : t('money.actualCost');
  const vat = untaxed ? t('money.itCarriesNoVat') : t('money.vatIsAdded');
  return `${sum} ${vat} ${t('money.clause', { clause })}`;
}

export function NewCharge({ customerId, listed }: { customerId: string; listed: Listed[] }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t('money.addOneOffCharge')}
      lead={t('money.chargeLead')}
      initial={{ day: today }}
      send={(body: Body<'PUT /charges/{id}'>, id) =>
        call('PUT /charges/{id}', { params: { id }, body: { ...body, customerId } })
      }
      done={t('money.chargeWaitsForNextInvoice')}
    >
      {(current) => {
        const chosen = listed.find(({ code }) => code === current('code'));
        return (
          <>
            <ChoiceField
              name="code"
              label={t('money.forWhat')}
              choices={Object.fromEntries(listed.map(({ code, name }) => [code, inLanguage(name)]))}
              required
            />
            <DecimalField
              name="amount"
              label={t('common.amount')}
              unit="€"
              description={chosen && amountHelp(chosen)}
              required={!chosen?.eur}
            />
            <DayField name="day" label={t('common.day')} required />
            <TextField name="note" label={t('money.noteOnInvoice')} />
          </>
        );
      }}
    </FormDialog>
  );
}

/** A fee that a reminder or a dispute has brought is no record of its own, and has a colon in its id. */
const isClerks = (chargeId: string) => !chargeId.includes(':');

export function WaitingCharges({ account }: { account: Account }) {
  const title = t('money.forNextInvoice');
  if (account.waitingCharges.length === 0) return null;
  return (
    <Section title={title}>
      <Rows
        label={title}
        rows={account.waitingCharges}
        empty={null}
        columns={[
          {
            title: t('common.charge'),
            cell: ({ name, note }) => <TwoLines under={note}>{inLanguage(name)}</TwoLines>,
          },
          { title: t('common.day'), cell: ({ day }) => dayText(day) },
          {
            title: t('common.withoutVat'),
            cell: ({ amount }) => eurosText(amount),
            isFigure: true,
          },
          {
            cell: ({ id, name }) =>
              isClerks(id) && (
                <FormDialog
                  button={IN_ROW}
                  title={t('common.withdraw')}
                  lead={t('money.chargeWillBeOnNoInvoice', { name: inLanguage(name) })}
                  send={() => call('DELETE /charges/{id}', { params: { id } })}
                  sendLabel={t('common.withdraw')}
                />
              ),
          },
        ]}
      />
    </Section>
  );
}
