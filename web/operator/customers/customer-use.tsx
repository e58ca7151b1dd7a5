import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { useList } from '../../api/queries.ts';
import type { Contract, Customer } from '../../api/schema.d.ts';
import { Empty, Loaded } from '../../kit/states.tsx';
import { addressText, periodText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { latestFirst } from './contracts/contract-card.tsx';
import { PointUse } from './points/point-use.tsx';
import { Readings } from './points/readings.tsx';

const MAX_POINTS = 100;

/** One contract at a time, as the point's other days are other people's. */
export function CustomerUse({ customer, contracts }: { customer: Customer; contracts: Contract[] }) {
  const held = latestFirst(contracts).slice(0, MAX_POINTS);
  const eics = [...new Set(held.map(({ meteringPointEic }) => meteringPointEic))];
  const [chosen, choose] = useState<string>();
  const points = useList(
    'GET /metering-points',
    { query: { eics: eics.join() } },
    { enabled: eics.length > 0 },
  );
  const contract = held.find(({ id }) => id === chosen) ?? held[0];
  if (!contract || customer.restrictedOn)
    return (
      <div className="card">
        <Empty>
          {customer.restrictedOn ? t('customers.noUseAfterErasure') : t('customers.useShowsOnceCustomer')}
        </Empty>
      </div>
    );
  return (
    <Loaded query={points}>
      {(all) => {
        const pointOf = ({ meteringPointEic }: Contract) => all.find(({ eic }) => eic === meteringPointEic)!;
        const point = pointOf(contract);
        return (
          <>
            {held.length > 1 && (
              <NativeSelect
                label={t('common.meteringPoint')}
                maw="36rem"
                data={held.map((one) => ({
                  value: one.id,
                  label: `${addressText(pointOf(one).address)} · ${one.meteringPointEic} · ${periodText(one)}`,
                }))}
                value={contract.id}
                onChange={({ target }) => choose(target.value)}
              />
            )}
            <PointUse key={contract.id} point={point} during={contract} />
            {point.metering === 'register' && <Readings point={point} during={contract} />}
          </>
        );
      }}
    </Loaded>
  );
}
