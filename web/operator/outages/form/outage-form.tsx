import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Answer, Body } from '../../../api/client.ts';
import { call, invalidField } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { Opened } from '../../../api/records.ts';
import { recordAt } from '../../../api/records.ts';
import type { Outage } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { InstantField } from '../../../kit/form/fields.tsx';
import { Form } from '../../../kit/form/form.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { t } from '../../../words/language.ts';
import { areaNames, pointsText } from '../words.ts';
import { AreasField } from './areas-field.tsx';
import { CauseField, PointFields, RareFields } from './outage-fields.tsx';
import { WhenField, unlessSameMinute } from './when-field.tsx';

type Fields = Body<'PUT /outages/{id}'>;
type Values = Fields & { dropsStage?: boolean[]; stageTimes?: string[] };

/** A longer list came from a file, and is kept as it is. */
const MAX_POINT_FIELDS = 20;

function pointsOf(before?: Outage) {
  const named = before?.meteringPoints ?? [];
  return named.length > MAX_POINT_FIELDS ? { kept: named, inFields: [] } : { kept: [], inFields: named };
}

function bodyOf({ dropsStage = [], stageTimes = [], ...values }: Values, before?: Outage): Fields {
  // A blank field leaves a hole in its list.
  const meteringPoints = [...pointsOf(before).kept, ...(values.meteringPoints ?? []).filter(Boolean)];
  if (meteringPoints.length + areaNames(values).length === 0) {
    throw invalidField('feeders', t('outages.pickWhereSupplyIsOff'));
  }
  return {
    ...values,
    meteringPoints,
    startedAt: unlessSameMinute(values.startedAt, before?.startedAt)!,
    endedAt: unlessSameMinute(values.endedAt, before?.endedAt),
    eventEndedAt: unlessSameMinute(values.eventEndedAt, before?.eventEndedAt),
    restorations: before?.restorations
      ?.map((stage, at) => ({ ...stage, at: unlessSameMinute(stageTimes[at], stage.at) ?? stage.at }))
      .filter((_, at) => !dropsStage[at]),
  };
}

const stageFieldsOf = (before?: Outage) =>
  Object.fromEntries(
    (before?.restorations ?? []).map((_, at) => [`restorations.${at}.at`, `stageTimes.${at}`]),
  );

function LoadedForm({ amends, network }: { amends?: string; network: Answer<'GET /areas'> }) {
  const { now, today } = useSession();
  const navigate = useNavigate();
  const [showsAll, setShowsAll] = useState(amends !== undefined);
  const [startedAt] = useState(now);
  const initial = (before?: Outage) => ({
    cause: 'fault',
    startedAt,
    ...before,
    meteringPoints: pointsOf(before).inFields,
    stageTimes: before?.restorations?.map(({ at }) => at),
  });
  // Alerts and invoices quote the id, so it starts with a day that people know.
  const send = (values: Values, fresh: string, { record, over }: Opened<Outage | undefined>) =>
    call('PUT /outages/{id}', {
      params: { id: amends ?? `${today}-${fresh.slice(0, 6)}` },
      body: bodyOf(values, record),
      over,
    });
  const start = { name: 'startedAt', label: t('outages.start'), required: true };
  return (
    <div className="card touch">
      <Form
        edits={amends ? recordAt('GET /outages/{id}', { params: { id: amends } }) : undefined}
        initial={initial}
        send={send}
        sentAs={stageFieldsOf}
        sendLabel={amends ? undefined : t('outages.recordOutage')}
        done={t('outages.outageIsSaved')}
        onDone={({ id }) => void navigate(`/outages/${id}`, { replace: true })}
      >
        {(current, before?: Outage) => {
          const { kept: keptPoints, inFields: meteringPoints } = pointsOf(before);
          const isPlanned = current('cause') === 'planned';
          return (
            <>
              <CauseField showsAll={showsAll} />
              {isPlanned || before ? <InstantField {...start} /> : <WhenField {...start} />}
              {(isPlanned || showsAll) && (
                <InstantField
                  name="endedAt"
                  label={t('outages.end')}
                  description={isPlanned ? t('outages.customersAreTold') : t('outages.leaveBlankWhileOutage')}
                />
              )}
              <AreasField
                label={t('outages.where')}
                areas={network.areas}
                isOpen={!network.isExact}
                empty={t('outages.noPointFeederSubstation')}
              />
              {keptPoints.length > 0 && (
                <Text size="sm">{t('outages.theseStay', { points: pointsText(keptPoints.length) })}</Text>
              )}
              <PointFields atFirst={meteringPoints.length} />
              {showsAll ? (
                <RareFields cause={current('cause')} stages={before?.restorations} />
              ) : (
                <Button variant="subtle" onClick={() => setShowsAll(true)}>
                  {t('outages.endNoteAndOtherCauses')}
                </Button>
              )}
            </>
          );
        }}
      </Form>
    </div>
  );
}

/** `amends` is the id of an outage that is recorded already. */
export function OutageForm({ amends }: { amends?: string }) {
  return (
    <Loaded query={useGet('GET /areas', {})}>
      {(network) => <LoadedForm amends={amends} network={network} />}
    </Loaded>
  );
}
