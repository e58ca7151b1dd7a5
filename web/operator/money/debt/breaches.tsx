import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { BreachNotice } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { DayField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Status } from '../../../kit/page.tsx';
import { RowsIfAny } from '../../../kit/rows.tsx';
import { IN_ROW, RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { capitalized } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import { HOLDER_COLUMN } from '../../search/holder.tsx';
import { CheckCut, RecordCut } from './case-forms.tsx';

function Standing({ of: { unsent, mendBy, earliestDay } }: { of: BreachNotice }) {
  const hasRun = earliestDay <= useSession().today;
  if (unsent) return <Status tone="warning">{t('money.noticeNotSentYet')}</Status>;
  return (
    <TwoLines under={t('money.firstDayAllowed', { earliestDay })}>
      <Status tone={hasRun ? 'warning' : 'info'}>
        {hasRun ? t('money.noticeHasRun') : t('money.toMendBy', { mendBy })}
      </Status>
    </TwoLines>
  );
}

function Steps({ of: { id, contractId, ground, unsent, earliestDay } }: { of: BreachNotice }) {
  const { today } = useSession();
  return (
    <RowActions>
      <FormDialog
        button={IN_ROW}
        title={t('money.recordAsMended')}
        lead={t('money.noticeThenAllowsNoCut')}
        initial={{ day: today }}
        send={(body: { day: string }) => call('POST /breach-notices/{id}/mending', { params: { id }, body })}
      >
        <DayField name="day" label={t('money.mendedOn')} required />
      </FormDialog>
      {!unsent && <CheckCut contractId={contractId} breach={ground} />}
      {!unsent && <RecordCut of={{ id: contractId, earliestDay }} breach={ground} />}
    </RowActions>
  );
}

/** The open ones, of one customer or of all. With none, it is not shown. */
export function Breaches({ customerId }: { customerId?: string }) {
  const title = t('money.noticesOfBreach');
  const list = useList('GET /breach-notices', { query: { customerId, status: 'open' } });
  return (
    <RowsIfAny
      label={title}
      list={list}

      columns={[
        HOLDER_COLUMN,
        {
          title: t('common.breach'),
          cell: ({ name, details }) => <TwoLines under={details}>{capitalized(inLanguage(name))}</TwoLines>,
        },
        { title: t('common.state'), cell: (notice) => <Standing of={notice} /> },
        { cell: (notice) => <Steps of={notice} /> },
      ]}
    />
  );
}
