import { useState } from 'react';
import type { Paged } from '../../../api/queries.ts';
import { useGet, useList } from '../../../api/queries.ts';
import type { Disconnection } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { Section, Status, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import { HOLDER_COLUMN } from '../../search/holder.tsx';
import {
  GROUNDS,
  NewUrgentCut,
  RecordCut,
  RecordHardship,
  RecordMending,
  RecordReconnection,
} from './case-forms.tsx';

function Ground({ of: { ground, notice, hardship, breach } }: { of: Disconnection }) {
  if (breach) return <TwoLines under={inLanguage(breach.name)}>{GROUNDS.breach}</TwoLines>;
  if (ground !== 'debt' || !notice) return GROUNDS[ground];
  const facts = [
    !notice.unsent && `${t('hoiatus saadetud', 'notice sent')} ${dayText(notice.sentOn)}`,
    hardship && t('makseraskus tõendatud', 'hardship shown'),
  ];
  return (
    <TwoLines
      under={facts.filter(Boolean).join(', ')}
    >{`${GROUNDS.debt} ${eurosText(notice.debt)}`}</TwoLines>
  );
}

function Warned({ of: { id, notice, earliestDay = '' } }: { of: Disconnection }) {
  const hasRun = earliestDay <= useSession().today;
  // A day that was allowed can be followed by a winter that is not.
  const isHeatedHome = useGet('GET /contracts/{id}', { params: { id } }, { enabled: hasRun }).data
    ?.heatedHome;
  const caution = isHeatedHome
    ? t('. Köetav kodu: talvel kehtib pikem aeg.', '. A heated home has longer in winter.')
    : '';
  if (notice?.unsent)
    return (
      <TwoLines
        under={
          <>
            {t('Päevi veel ei loeta. ', 'The days do not count yet. ')}
            <To path="/month?step=delivery">
              {t('Printige või saatke uuesti', 'Print it, or send it again')}
            </To>
          </>
        }
      >
        <Status tone="warning">{t('Hoiatus saatmata', 'Notice not sent yet')}</Status>
      </TwoLines>
    );
  return (
    <TwoLines under={`${t('Esimene lubatud päev', 'First day allowed')} ${dayText(earliestDay)}${caution}`}>
      {hasRun ? (
        <Status tone="warning">{t('Hoiatusaeg möödas', 'Notice has run')}</Status>
      ) : (
        <Status tone="info">{t('Hoiatatud', 'Warned')}</Status>
      )}
    </TwoLines>
  );
}

function Standing({ of }: { of: Disconnection }) {
  const { status, cutOn = '', paidOn, mendedOn, reconnectedOn = '', mayEndFrom } = of;
  if (status === 'notified') return <Warned of={of} />;
  if (status === 'paid')
    return <Status tone="good">{`${t('Tasutud', 'Paid')} ${dayText(paidOn ?? '')}`}</Status>;
  if (status === 'reconnected')
    return <Status tone="good">{`${t('Taastatud', 'Reconnected')} ${dayText(reconnectedOn)}`}</Status>;
  const since = `${status === 'cut' ? t('Katkestatud', 'Cut off') : t('Piiratud', 'Limited')} ${dayText(cutOn)}`;
  if (mendedOn)
    return (
      <TwoLines under={`${since}, ${t('kõrvaldatud', 'mended')} ${dayText(mendedOn)}`}>
        <Status tone="bad">{t('Kõrvaldatud: taastage ühendus', 'Mended: reconnect it')}</Status>
      </TwoLines>
    );
  if (paidOn)
    return (
      <TwoLines under={`${since}, ${t('tasutud', 'paid')} ${dayText(paidOn)}`}>
        <Status tone="bad">{t('Tasutud: taastage ühendus', 'Paid: reconnect it')}</Status>
      </TwoLines>
    );
  return (
    <TwoLines
      under={
        mayEndFrom &&
        `${t('Lepingu võib üles öelda alates', 'The contract may be ended from')} ${dayText(mayEndFrom)}`
      }
    >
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
      {mayBeCut && !hardship && <RecordHardship of={of} />}
      {mayBeCut && !notice.unsent && <RecordCut of={of} />}
      {isOff && breach && !mendedOn && <RecordMending of={of} />}
      {isOff && <RecordReconnection of={of} />}
    </RowActions>
  );
}

export const CaseRows = ({ list }: { list: Paged<Disconnection> }) => (
  <PagedRows
    label={t('Katkestamised', 'Disconnections')}
    list={list}
    empty={t(
      'Ühtki juhtumit pole. Hoiatuse saab saata võlgnike nimekirjast.',
      'No cases. A notice is sent from the list of debtors.',
    )}
    columns={[
      HOLDER_COLUMN,
      { title: t('Alus', 'Ground'), cell: (one) => <Ground of={one} /> },
      { title: t('Seis', 'State'), cell: (one) => <Standing of={one} /> },
      { cell: (one) => <Steps of={one} /> },
    ]}
  />
);

const FILTERS = { open: { open: 'true' }, paid: { needsPerson: 'true' }, all: {} } as const;

export function Cases() {
  const [shown, setShown] = useState<keyof typeof FILTERS>('open');
  return (
    <Section
      title={t('Katkestamised', 'Disconnections')}
      lead={t(
        'Hoiatusest taastamiseni. Võla tasumine lõpetab juhtumi.',
        'From the notice to the reconnection. Paying the debt ends a case.',
      )}
      actions={<NewUrgentCut />}
    >
      <ChoiceBar
        label={t('Näita', 'Show')}
        choices={{
          open: t('Pooleli', 'Under way'),
          paid: t('Vaja taastada', 'To reconnect'),
          all: t('Kõik', 'All'),
        }}
        value={shown}
        onChange={setShown}
      />
      <CaseRows list={useList('GET /disconnections', { query: FILTERS[shown] })} />
    </Section>
  );
}
