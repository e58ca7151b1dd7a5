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
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';

const PARTIES: Record<DebtReferral['to'], string> = {
  collector: t('Sissenõudja', 'A debt collector'),
  'default-register': t('Maksehäireregister', 'The register of payment defaults'),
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
      title={t('Edasta võlg', 'Pass the debt on')}
      lead={t(
        'Klient saab sellest teate. Faili, mille saajale edastate, saate siit alla laadida.',
        'The customer is told. You can then download the file for the recipient here.',
      )}
      send={(body: Body<'PUT /debt-referrals/{id}'>, id) =>
        call('PUT /debt-referrals/{id}', { params: { id }, body: { ...body, customerId } })
      }
      sendLabel={t('Edasta', 'Pass it on')}
      isDangerous
    >
      <ChoiceField name="to" label={t('Kellele', 'To whom')} choices={choices} required />
      <TextField name="recipient" label={t('Saaja nimi', 'Their name')} required />
    </FormDialog>
  );
}

function Steps({ of: { id, status } }: { of: DebtReferral }) {
  const recall = t('Võta tagasi', 'Take it back');
  return (
    <RowActions>
      <SheetDownloads
        urlFor={(format) => urlOf('GET /debt-referrals/{id}/claims', { params: { id }, query: { format } })}
      />
      {status === 'open' && (
        <FormDialog
          button={IN_ROW}
          title={recall}
          lead={t('Teatage sellest ka saajale.', 'Tell the recipient too.')}
          send={() => call('DELETE /debt-referrals/{id}', { params: { id } })}
          sendLabel={recall}
        />
      )}
    </RowActions>
  );
}

function Standing({ of: { status, referredOn, endedOn = referredOn } }: { of: DebtReferral }) {
  const words = {
    open: t('Edastatud', 'Passed on'),
    settled: t('Lõppes', 'Ended'),
    recalled: t('Tagasi võetud', 'Taken back'),
  };
  return (
    <Status tone={status === 'open' ? 'warning' : 'quiet'}>{`${words[status]} ${dayText(endedOn)}`}</Status>
  );
}

export function Referrals({ customerId }: { customerId: string }) {
  const title = t('Edastatud võlad', 'Debts passed on');
  const list = useList('GET /debt-referrals', { query: { customerId } });
  return (
    <RowsIfAny
      label={title}
      list={list}

      columns={[
        {
          title: t('Kellele', 'To whom'),
          cell: ({ to, recipient }) => <TwoLines under={PARTIES[to]}>{recipient}</TwoLines>,
        },
        { title: t('Seis', 'State'), cell: (one) => <Standing of={one} /> },
        { title: t('Summa', 'Amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
        { cell: (one) => <Steps of={one} /> },
      ]}
    />
  );
}
