import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Answer, Body } from '../../../api/client.ts';
import { call, invalidField } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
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

function bodyOf(
  { dropsStage = [], stageTimes = [], ...values }: Values,
  keptPoints: string[],
  before?: Outage,
): Fields {
  // A blank field leaves a hole in its list.
  const meteringPoints = [...keptPoints, ...(values.meteringPoints ?? []).filter(Boolean)];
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

function LoadedForm({ before, network }: { before?: Outage; network: Answer<'GET /areas'> }) {
  const { now, today } = useSession();
  const navigate = useNavigate();
  const [showsAll, setShowsAll] = useState(before !== undefined);
  const named = before?.meteringPoints ?? [];
  const [keptPoints, meteringPoints] = named.length > MAX_POINT_FIELDS ? [named, []] : [[], named];
  const stageTimes = before?.restorations?.map(({ at }) => at);
  const [initial] = useState({ cause: 'fault', startedAt: now, ...before, meteringPoints, stageTimes });
  // Alerts and invoices quote the id, so it starts with a day that people know.
  const send = (values: Values, fresh: string) =>
    call('PUT /outages/{id}', {
      params: { id: before?.id ?? `${today}-${fresh.slice(0, 6)}` },
      body: bodyOf(values, keptPoints, before),
    });
  const start = { name: 'startedAt', label: t('outages.start'), required: true };
  return (
    <div className="card touch">
      <Form
        initial={initial}
        send={send}
        sentAs={Object.fromEntries(
          (stageTimes ?? []).map((_, at) => [`restorations.${at}.at`, `stageTimes.${at}`]),
        )}
        sendLabel={before ? undefined : t('outages.recordOutage')}
        done={t('outages.outageIsSaved')}
        onDone={({ id }) => void navigate(`/outages/${id}`, { replace: true })}
      >
        {(current) => {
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

/** With `before` it amends that outage. */
export function OutageForm({ before }: { before?: Outage }) {
  return (
    <Loaded query={useGet('GET /areas', {})}>
      {(network) => <LoadedForm before={before} network={network} />}
    </Loaded>
  );
}
