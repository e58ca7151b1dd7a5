import type { ButtonProps } from '@mantine/core';
import { useState } from 'react';
import type { Body } from '../../api/client.ts';
import { Problem, call, invalidField } from '../../api/client.ts';
import { useGet, useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { useField } from '../../kit/form/state.ts';
import { ShowMore } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import { PointField } from '../search/pickers.tsx';
import { AreasField, NAMES } from './form/areas-field.tsx';
import { Toggle, Toggles, toggled } from './form/toggles.tsx';
import { WhenField, unlessSameMinute } from './form/when-field.tsx';
import { areaNames, foldedName } from './words.ts';

const POINTS_SHOWN = 12;

type Values = Body<'POST /outages/{id}/restorations'> & { searched?: string };
interface Named {
  id: string;
  feeders?: string[];
  substations?: string[];
}

/** The outage's own areas and its substations' feeders, less those that a stage has brought back. */
function AreasOff({ id }: { id: string }) {
  const outage = useGet('GET /outages/{id}', { params: { id } }).data;
  const network = useGet('GET /areas', {});
  const back = new Set(outage?.restorations?.flatMap(areaNames).map(foldedName));
  const cut = new Set(outage && areaNames(outage).map(foldedName));
  const off = (network.data?.areas ?? []).filter(({ kind, name, substation }) => {
    const names = [
      ...areaNames({ [`${kind}s`]: [name] }),
      ...areaNames({ substations: substation ? [substation] : [] }),
    ].map(foldedName);
    return names.some((one) => cut.has(one)) && !names.some((one) => back.has(one));
  });
  return <AreasField label={t('outages.areas')} areas={off} isOpen={network.data?.isExact !== true} />;
}

function PointsOff({ id }: { id: string }) {
  const list = useList('GET /outages/{id}/points', {
    params: { id },
    query: { off: 'true', limit: POINTS_SHOWN },
  });
  const { typed, error, set } = useField('meteringPoints', NAMES);
  return (
    <>
      <Loaded query={list}>
        {(points) => (
          <Toggles label={t('outages.pointsThatAreOff')} error={error}>
            {points.map(({ eic, address }) => (
              <Toggle
                key={eic}
                isOn={typed.includes(eic)}
                note={`${address.city} · …${eic.slice(-5)}`}
                onPress={() => set(toggled(typed, eic))}
              >
                {address.street}
              </Toggle>
            ))}
          </Toggles>
        )}
      </Loaded>
      <ShowMore list={list} />
      {(list.hasNextPage || (list.data?.length ?? 0) > POINTS_SHOWN) && (
        <PointField name="searched" label={t('outages.orSearch')} />
      )}
    </>
  );
}

function Extent({ outage }: { outage: Named }) {
  const [extent, setExtent] = useState('all');
  const extents = {
    all: t('outages.atAllPoints'),
    ...(areaNames(outage).length > 0 && { area: t('outages.inArea') }),
    points: t('outages.atSomePoints'),
  };
  return (
    <>
      <Toggles label={t('outages.where')} least="5.5rem">
        {Object.entries(extents).map(([one, text]) => (
          <Toggle key={one} isOn={one === extent} onPress={() => setExtent(one)}>
            {text}
          </Toggle>
        ))}
      </Toggles>
      {extent === 'area' && <AreasOff id={outage.id} />}
      {extent === 'points' && <PointsOff id={outage.id} />}
    </>
  );
}

/** The API names the time by its place in the outage, and the form calls it `at`. */
function blameTime(problem: Problem): never {
  const { status, message, faults } = problem;
  if (faults.length === 0) throw problem;
  const renamed = faults.map((fault) =>
    /^(endedAt|restorations\.\d+\.at)$/.test(fault.field ?? '') ? { ...fault, field: 'at' } : fault,
  );
  throw new Problem(status, message, renamed);
}

export function Restore({ outage, button }: { outage: Named; button?: ButtonProps }) {
  const { now } = useSession();
  function send({ searched, ...stage }: Values) {
    const meteringPoints = stage.meteringPoints?.concat(searched ?? []);
    // A stage that names nothing would end the whole outage.
    if ((meteringPoints ?? stage.feeders) && [...(meteringPoints ?? []), ...areaNames(stage)].length === 0) {
      throw invalidField(meteringPoints ? 'meteringPoints' : 'feeders', t('outages.pickOneAtLeast'));
    }
    const body = { ...stage, meteringPoints, at: unlessSameMinute(stage.at, now) };
    return call('POST /outages/{id}/restorations', { params: { id: outage.id }, body }).catch(blameTime);
  }
  return (
    <FormDialog
      title={t('outages.supplyIsBack')}
      button={{ size: 'md', variant: 'filled', ...button }}
      initial={{ at: now }}
      send={send}
      done={t('outages.restorationIsSaved')}
    >
      <Extent outage={outage} />
      <WhenField name="at" label={t('common.when')} required />
    </FormDialog>
  );
}
