import type { Body } from '../../../api/client.ts';
import { call, urlOf } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { DebtReferral } from '../../../api/schema.d.ts';
import { SheetDownloads } from '../../../kit/actions.tsx';
import { ChoiceField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Status } from '../../../kit/page.tsx';
import { RowsIfAny } from '../../../kit/rows.tsx';
import { IN_ROW, RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { eurosText } from '../../../words/format.ts';
import { language, t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';

const PARTIES: Record<DebtReferral['to'], string> = {
  collector: t('money.debtCollector'),
  'default-register': t('money.registerOfPaymentDefaults'),
};

export function NewReferral({ customerId }: { customerId: string }) {
  const { collectors, defaultRegister } = useTerms().clauses;
  if (!collectors && !defaultRegister) return null;
  const choices = {
    ...(collectors && { collector: PARTIES.collector }),
    ...(defaultRegister && { 'default-register': PARTIES['default-register'] }),
  };
  return (
    <FormDialog
      title={t('money.passDebtOn')}
      lead={t('money.customerIsTold')}
      send={(body: Body<'PUT /debt-referrals/{id}'>, id) =>
        call('PUT /debt-referrals/{id}', { params: { id }, body: { ...body, customerId } })
      }
      sendLabel={t('money.passItOn')}
      isDangerous
    >
      <ChoiceField name="to" label={t('common.toWhom')} choices={choices} required />
      <TextField name="recipient" label={t('money.theirName')} required />
    </FormDialog>
  );
}

function Steps({ of: { id, status } }: { of: DebtReferral }) {
  const recall = t('common.takeItBack');
  return (
    <RowActions>
      <SheetDownloads
        urlFor={(format) =>
          urlOf('GET /debt-referrals/{id}/claims', { params: { id }, query: { format, headings: language } })
        }
      />
      {status === 'open' && (
        <FormDialog
          button={IN_ROW}
          title={recall}
          lead={t('money.tellRecipientToo')}
          send={() => call('DELETE /debt-referrals/{id}', { params: { id } })}
          sendLabel={recall}
        />
      )}
    </RowActions>
  );
}

function Standing({ of: { status, referredOn, endedOn = referredOn } }: { of: DebtReferral }) {
  return (
    <Status tone={status === 'open' ? 'warning' : 'quiet'}>
      {t(`money.referral.${status}`, { day: endedOn })}
    </Status>
  );
}

export function Referrals({ customerId }: { customerId: string }) {
  const title = t('money.debtsPassedOn');
  const list = useList('GET /debt-referrals', { query: { customerId } });
  return (
    <RowsIfAny
      label={title}
      list={list}

      columns={[
        {
          title: t('common.toWhom'),
          cell: ({ to, recipient }) => <TwoLines under={PARTIES[to]}>{recipient}</TwoLines>,
        },
        { title: t('common.state'), cell: (one) => <Standing of={one} /> },
        { title: t('common.amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
        { cell: (one) => <Steps of={one} /> },
      ]}
    />
  );
}
