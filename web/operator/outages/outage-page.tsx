import { Alert, Button, Group } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { Outage, OutageStanding } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Page, Section, Tile, To } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import {
  causesText,
  durationText,
  eurosText,
  instantText,
  lengthText,
  numberText,
  spanText,
} from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { Consents } from './consents.tsx';
import { Mark, NoticeMark } from './marks.tsx';
import { History, Points, Steps } from './outage-sections.tsx';
import { Restore } from './restore.tsx';
import { Countdown } from './running.tsx';
import { ConfirmEnd } from './unconfirmed.tsx';
import { CAUSES, STATES, areaNames, placesText, pointsText, selectionNames } from './words.ts';

function Withdraw({ id }: { id: string }) {
  return (
    <FormDialog
      label={t('outages.withdraw')}
      title={t('outages.withdrawOutage')}
      lead={t('outages.withdrawLead')}
      isDangerous
      sendLabel={t('outages.withdraw')}
      send={(query: { note?: string }) => call('DELETE /outages/{id}', { params: { id }, query })}
    >
      <TextField name="note" label={t('common.why')} maxLength={500} />
    </FormDialog>
  );
}

function Details({ outage, standing }: { outage: Outage; standing: OutageStanding }) {
  const { now } = useSession();
  const { id, startedAt, eventEndedAt, agreedLimitHours } = outage;
  const { state, points, pointsOff, stages, notice, calculating } = standing;
  const end = stages.at(-1)?.endedAt;
  const until = state === 'running' ? now : end;
  // The notice has a line of its own.
  const warnings = outage.warnings?.slice(notice?.late ? 1 : 0) ?? [];
  return (
    <>
      {warnings.length > 0 && (
        <Alert
          color="yellow"
          title={outage.restorations?.length ? t('outages.checkTheRecord') : t('outages.thisBreaksTerms')}
        >
          {causesText(warnings)}
        </Alert>
      )}
      {standing.isEndUnconfirmed && (
        <Section title={t('outages.isSupplyBack')} lead={t('outages.plannedEndHasPassed')}>
          <ConfirmEnd id={id} endedAt={end} />
        </Section>
      )}
      {standing.twins && (
        <Alert color="yellow" title={t('outages.mayBeRecordedTwice')}>
          {t('outages.withdrawOneTwin')}
          {standing.twins.map((twin) => (
            <div key={twin}>
              <To path={`/outages/${twin}`}>{t('outages.outageWithId', { id: twin })}</To>
            </div>
          ))}
        </Alert>
      )}
      {state === 'running' && (
        <Group className="card" align="center">
          <div style={{ flex: '100 1 18rem' }}>
            <Countdown startedAt={startedAt} standing={standing} />
          </div>
          <Restore outage={outage} button={{ flex: '1 1 auto', h: '3rem' }} />
        </Group>
      )}
      {state !== 'withdrawn' && (
        <div className="tiles">
          <Tile label={t('common.length')} value={until ? lengthText(startedAt, until) : '–'} />
          <Tile
            label={state === 'running' ? t('outages.pointsOff') : t('common.meteringPointCount')}
            value={
              state === 'running' ? `${numberText(pointsOff)} / ${numberText(points)}` : numberText(points)
            }
          />
          <Tile
            label={t('outages.reductionsSoFar')}
            value={eurosText(standing.costSoFar)}
            note={calculating ? t('outages.beingWorkedOutAgain') : t('common.withoutVat')}
          />
        </div>
      )}
      <div className="columns">
        <Section title={t('outages.record')}>
          <Facts
            of={[
              [t('common.id'), id],
              [t('outages.where'), selectionNames(outage).join(', ')],
              [t('outages.start'), instantText(startedAt)],
              [
                t('outages.end'),
                stages.map(({ endedAt = '', points: count }) => (
                  <div key={endedAt}>
                    {endedAt ? instantText(endedAt) : t('outages.notKnown')} · {pointsText(count)}
                  </div>
                )),
              ],
              [t('outages.eventEnded'), eventEndedAt && instantText(eventEndedAt)],
              [t('outages.agreedLimit'), agreedLimitHours && durationText(agreedLimitHours * 60)],
              [t('common.notice'), notice && <NoticeMark key="notice" notice={notice} />],
              [t('common.note'), outage.note],
            ]}
          />
        </Section>
        {state !== 'withdrawn' && <Steps standing={standing} />}
      </div>
      {state !== 'withdrawn' && outage.cause === 'planned' && (
        <Consents id={id} isUpcoming={state === 'upcoming'} />
      )}
      {state !== 'withdrawn' && <Points id={id} isCalculating={calculating !== undefined} />}
      <History id={id} />
    </>
  );
}

export default function OutagePage() {
  const { id = '' } = useParams();
  const query = useGet('GET /outages/{id}', { params: { id } });
  const outage = query.data;
  const standing = useGet(
    'GET /outages/{id}/standing',
    { params: { id } },
    { pollWhile: ({ calculating, notice }) => calculating !== undefined || notice?.unsent === true },
  );
  const where = outage && placesText(areaNames(outage));
  return (
    <Page
      title={outage ? [CAUSES[outage.cause], where].filter(Boolean).join(': ') : t('common.outage')}
      lead={
        outage &&
        standing.data && (
          <>
            <Mark of={STATES[standing.data.state]} />{' '}
            {spanText(outage.startedAt, standing.data.stages.at(-1)?.endedAt ?? outage.endedAt)}
          </>
        )
      }
      back={{ to: '/outages', label: t('common.outages') }}
      actions={
        outage && (
          <>
            <Button component={Link} to={`/outages/${id}/amend`} variant="default">
              {outage.withdrawn ? t('outages.recordAgain') : t('outages.amend')}
            </Button>
            {!outage.withdrawn && <Withdraw id={id} />}
          </>
        )
      }
    >
      <Loaded query={query}>
        {(found) => (
          <Loaded query={standing}>{(stands) => <Details outage={found} standing={stands} />}</Loaded>
        )}
      </Loaded>
    </Page>
  );
}
