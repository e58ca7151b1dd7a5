import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { useList } from '../../api/queries.ts';
import type { Contract } from '../../api/schema.d.ts';
import { Empty, Loaded } from '../../kit/states.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { latestFirst } from './contracts/contract-card.tsx';
import { PointUse } from './points/point-use.tsx';
import { Readings } from './points/readings.tsx';

const MAX_POINTS = 100;

export function CustomerUse({ contracts }: { contracts: Contract[] }) {
  const eics = [...new Set(latestFirst(contracts).map(({ meteringPointEic }) => meteringPointEic))].slice(
    0,
    MAX_POINTS,
  );
  const [chosen, choose] = useState(eics[0]);
  const points = useList(
    'GET /metering-points',
    { query: { eics: eics.join() } },
    { enabled: eics.length > 0 },
  );
  if (!chosen)
    return (
      <div className="card">
        <Empty>{t('customers.useShowsOnceCustomer')}</Empty>
      </div>
    );
  return (
    <Loaded query={points}>
      {(all) => {
        const point = all.find(({ eic }) => eic === chosen) ?? all[0]!;
        return (
          <>
            {all.length > 1 && (
              <NativeSelect
                label={t('common.meteringPoint')}
                maw="28rem"
                data={all.map(({ eic, address }) => ({
                  value: eic,
                  label: `${addressText(address)} · ${eic}`,
                }))}
                value={point.eic}
                onChange={({ target }) => choose(target.value)}
              />
            )}
            <PointUse point={point} isLinked />
            {point.metering === 'register' && <Readings point={point} />}
          </>
        );
      }}
    </Loaded>
  );
}
