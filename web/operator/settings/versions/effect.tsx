import { Alert, Text } from '@mantine/core';
import type { Item } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { WhatIf } from '../../../api/schema.d.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { ChoiceBar, useInAddress } from '../../../kit/choice-bar.tsx';
import { Section, Tile, To } from '../../../kit/page.tsx';
import { PagedRows, Rows } from '../../../kit/rows.tsx';
import { Empty, Loaded, Waiting } from '../../../kit/states.tsx';
import { eurosText, monthText, numberText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { signed } from '../prices/figures.ts';

type Rise = { difference: string; percent?: string };

/** The draft's what-if against the version in force, or null if there is none yet. */
export function useWhatIf(version: number, against: number) {
  const isOurs = (one: WhatIf) => one.packVersion === version && one.againstVersion === against;
  const pollWhile = (all: WhatIf[]) => all.some((one) => isOurs(one) && one.status === 'running');
  const { data, error, refetch } = useList('GET /what-ifs', { query: { limit: 1000 } }, { pollWhile });
  return { data: data && (data.findLast(isOurs) ?? null), error, refetch };
}

const differenceText = ({ difference }: Rise) => signed(difference, eurosText(difference));
const percentText = ({ percent }: Rise) => percent && signed(percent, `${numberText(percent, 1)}%`);
const monthsText = ({ months, estimatedMonths }: Item<'GET /what-ifs/{id}/customers'>) =>
  estimatedMonths > 0 ? t('settings.monthsWithEstimated', { months, estimatedMonths }) : months;

const RISE = [
  { title: t('settings.difference'), cell: differenceText, isFigure: true },
  { title: '%', cell: percentText, isFigure: true },
];
const VIEWS = { all: t('settings.allCustomers'), rises: t('settings.largestRises') };

function ByCustomer({ id, largestRises }: WhatIf) {
  const [view, setView] = useInAddress<keyof typeof VIEWS>('show', 'all', ['all', 'rises']);
  const all = useList('GET /what-ifs/{id}/customers', { params: { id }, query: { limit: 15 } });
  const table = {
    label: VIEWS[view],
    empty: t('settings.noOnePaysMore'),
    keyOf: (row: { customerId: string }) => row.customerId,
  };
  return (
    <>
      <ChoiceBar label={t('common.customers')} choices={VIEWS} value={view} onChange={setView} />
      {view === 'rises' ? (
        <Rows
          {...table}
          rows={largestRises}
          columns={[
            { title: t('common.customer'), cell: ({ customerId }) => <CustomerLink id={customerId} /> },
            ...RISE,
          ]}
        />
      ) : (
        <PagedRows
          {...table}
          list={all}
          columns={[
            {
              title: t('common.customer'),
              cell: (row: Item<'GET /what-ifs/{id}/customers'>) => (
                <To path={`/customers/${row.customerId}`}>{row.name}</To>
              ),
            },
            { title: t('settings.months'), cell: monthsText, isFigure: true },
            {
              title: t('settings.atOldPrices'),
              cell: ({ current }) => eurosText(current),
              isFigure: true,
            },
            {
              title: t('settings.atNewPrices'),
              cell: ({ proposed }) => eurosText(proposed),
              isFigure: true,
            },
            ...RISE,
          ]}
        />
      )}
    </>
  );
}

function Outcome(whatIf: WhatIf) {
  const { status, total, customers, firstMonth, lastMonth } = whatIf;
  const { payMore, payLess, paySame, withMonthsLeftOut } = customers;
  const compared = payMore + payLess + paySame;
  if (status === 'running') return <Waiting>{t('settings.comparingCustomers', { compared })}</Waiting>;
  if (compared + withMonthsLeftOut === 0) return <Empty>{t('settings.noCustomersLastMonths')}</Empty>;
  return (
    <>
      <div className="tiles">
        <Tile
          label={t('settings.atOldPrices')}
          value={eurosText(total.current)}
          note={`${monthText(firstMonth)} – ${monthText(lastMonth)}`}
        />
        <Tile label={t('settings.atNewPrices')} value={eurosText(total.proposed)} />
        <Tile label={t('settings.difference')} value={differenceText(total)} note={percentText(total)} />
        <Tile
          label={t('settings.payMore')}
          value={numberText(payMore)}
          note={t('settings.payLessSame', { payLess, paySame })}
        />
      </div>
      {withMonthsLeftOut > 0 && (
        <Alert color="yellow">{t('settings.monthsLeftOut', { withMonthsLeftOut })}</Alert>
      )}
      <ByCustomer {...whatIf} />
    </>
  );
}

export function Effect({ version, whatIf }: { version: number; whatIf: ReturnType<typeof useWhatIf> }) {
  return (
    <Section title={t('settings.effectOnLastMonths')} lead={t('settings.effectLead')}>
      <Loaded query={whatIf}>
        {(found) =>
          found ? (
            <Outcome {...found} />
          ) : (
            <Text component="div">
              <ActionButton action={() => call('POST /what-ifs', { body: { packVersion: version } })}>
                {t('settings.workOutEffect')}
              </ActionButton>
            </Text>
          )
        }
      </Loaded>
    </Section>
  );
}
