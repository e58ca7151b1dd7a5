import { useState } from 'react';
import type { Paged } from '../../../api/queries.ts';
import { useGet, useList } from '../../../api/queries.ts';
import type { Disconnection } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { Section, Status, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { IN_ROW, MAIN_IN_ROW, RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { inLanguage, t } from '../../../words/language.ts';
import { HOLDER_COLUMN } from '../../search/holder.tsx';
import { GROUNDS, NewUrgentCut, RecordCut, RecordHardship, RecordMending, CheckCut } from './case-forms.tsx';
import { RecordHeating } from './heating.tsx';
import { RecordReconnection } from './reconnection.tsx';

function Ground({ of: { ground, notice, hardship, breach } }: { of: Disconnection }) {
  if (breach) return <TwoLines under={inLanguage(breach.name)}>{GROUNDS.breach}</TwoLines>;
  if (ground !== 'debt' || !notice) return GROUNDS[ground];
  const facts = [
    !notice.unsent && t('money.noticeSent', { day: notice.sentOn }),
    notice.paid && t('money.paidSinceNotice', { paid: notice.paid }),
    hardship && t('money.hardshipShown'),
  ];
  return (
    <TwoLines under={facts.filter(Boolean).join(', ')}>{t('money.debtOf', { debt: notice.debt })}</TwoLines>
  );
}

function Warned({ of: { id, notice, earliestDay = '' } }: { of: Disconnection }) {
  const hasRun = earliestDay <= useSession().today;
  // A day that was allowed can be followed by a winter that is not.
  const isHeatedHome = useGet('GET /contracts/{id}', { params: { id } }, { enabled: hasRun }).data
    ?.heatedHome;
  const allowed = isHeatedHome ? 'money.firstDayAllowedAtHeatedHome' : 'money.firstDayAllowed';
  if (notice?.unsent)
    return (
      <TwoLines
        under={
          <>
            {t('money.daysDoNotCountYet')} <To path="/month?step=delivery">{t('money.printSendAgain')}</To>
          </>
        }
      >
        <Status tone="warning">{t('money.noticeNotSentYet')}</Status>
      </TwoLines>
    );
  return (
    <TwoLines under={t(allowed, { earliestDay })}>
      {hasRun ? (
        <Status tone="warning">{t('money.noticeHasRun')}</Status>
      ) : (
        <Status tone="info">{t('money.warned')}</Status>
      )}
    </TwoLines>
  );
}

function Standing({ of }: { of: Disconnection }) {
  const { status, cutOn = '', paidOn, mendedOn, reconnectedOn = '', mayEndFrom } = of;
  if (status === 'notified') return <Warned of={of} />;
  if (status === 'paid') return <Status tone="good">{t('money.debtPaidOn', { day: paidOn ?? '' })}</Status>;
  if (status === 'reconnected')
    return <Status tone="good">{t('money.reconnected', { day: reconnectedOn })}</Status>;
  const since = t(status === 'cut' ? 'money.cutOff' : 'money.limited', { day: cutOn });
  if (mendedOn)
    return (
      <TwoLines under={t('money.cutAndMended', { since, mendedOn })}>
        <Status tone="bad">{t('money.mendedReconnectIt')}</Status>
      </TwoLines>
    );
  if (paidOn)
    return (
      <TwoLines under={t('money.cutAndPaid', { since, paidOn })}>
        <Status tone="bad">{t('money.paidReconnectIt')}</Status>
      </TwoLines>
    );
  return (
    <TwoLines under={mayEndFrom && t('money.contractMayBeEndedFrom', { day: mayEndFrom })}>
      <Status tone="bad">{since}</Status>
    </TwoLines>
  );
}

function Steps({ of }: { of: Disconnection }) {
  const { status, notice, hardship, paidOn, breach, mendedOn } = of;
  const isOff = status === 'cut' || status === 'limited';
  const mayBeCut = (status === 'notified' || status === 'limited') && notice && !paidOn;
  return (
    <RowActions>
      {mayBeCut && <RecordHeating contractId={of.id} />}
      {mayBeCut && !hardship && <RecordHardship of={of} />}
      {mayBeCut && !notice.unsent && <CheckCut contractId={of.id} />}
      {mayBeCut && !notice.unsent && <RecordCut of={of} />}
      {isOff && breach && !mendedOn && <RecordMending of={of} />}
      {isOff && (
        <RecordReconnection contractId={of.id} button={(paidOn ?? mendedOn) ? MAIN_IN_ROW : IN_ROW} />
      )}
    </RowActions>
  );
}

export const CaseRows = ({ list }: { list: Paged<Disconnection> }) => (
  <PagedRows
    label={t('money.disconnections')}
    list={list}
    empty={t('money.noDisconnectionCases')}
    columns={[
      HOLDER_COLUMN,
      { title: t('common.ground'), cell: (one) => <Ground of={one} /> },
      { title: t('common.state'), cell: (one) => <Standing of={one} /> },
      { cell: (one) => <Steps of={one} /> },
    ]}
  />
);

const FILTERS = { open: { open: 'true' }, paid: { needsPerson: 'true' }, all: {} } as const;

export function Cases() {
  const [shown, setShown] = useState<keyof typeof FILTERS>('open');
  return (
    <Section
      title={t('money.disconnections')}
      lead={t('money.fromNoticeToReconnection')}
      actions={<NewUrgentCut />}
    >
      <ChoiceBar
        label={t('common.show')}
        choices={{
          open: t('money.underWay'),
          paid: t('money.toReconnect'),
          all: t('common.all'),
        }}
        value={shown}
        onChange={setShown}
      />
      <CaseRows list={useList('GET /disconnections', { query: FILTERS[shown] })} />
    </Section>
  );
}
