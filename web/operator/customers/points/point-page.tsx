import { Button, Stack } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { useGet, useList } from '../../../api/queries.ts';
import type { MeteringPoint } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { Page, Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { addressText, periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { useTerms } from '../../terms.ts';
import { Warnings } from '../warnings.tsx';
import { COMMODITIES } from '../words.ts';
import { CutAlert } from './cut-off.tsx';
import { MeterFaults } from './meter-faults.tsx';
import { PointFacts } from './point-facts.tsx';
import { PointUse } from './point-use.tsx';
import { Readings } from './readings.tsx';
import { Reductions } from './reductions.tsx';
import { Supplies } from './supplies.tsx';
import { UnlawfulUses } from './unlawful-use.tsx';

function Contracts({ eic }: { eic: string }) {
  const title = t('customers.networkContracts');
  const list = useList('GET /contracts', { query: { meteringPoint: eic } });
  const isFree = list.data?.every(({ lastDay }) => lastDay);
  return (
    <Section
      title={title}
      actions={
        isFree && (
          <Button component={Link} to={`/customers/new/contract?point=${eic}`} variant="default">
            {t('customers.newContract')}
          </Button>
        )
      }
    >
      <PagedRows
        list={list}
        label={title}
        columns={[
          { title: t('common.customer'), cell: ({ customerId }) => <CustomerLink id={customerId} /> },
          { title: t('common.runs'), cell: periodText },
        ]}
        empty={t('customers.noOneHadContract')}
      />
    </Section>
  );
}

function Shown({ history }: { history: MeteringPoint[] }) {
  const { today } = useSession();
  const point = history.findLast(({ validFrom = today }) => validFrom <= today) ?? history[0]!;
  const { eic } = point;
  const { clauses } = useTerms();
  return (
    <Page
      title={addressText(point.address)}
      lead={`${COMMODITIES[point.commodity]} · ${eic}`}
      back={{ to: '/customers?tab=points', label: t('common.meteringPoints') }}
    >
      <CutAlert eic={eic} />
      <Warnings of={useGet('GET /metering-points/{eic}/warnings', { params: { eic } }).data} />
      <div className="columns">
        <PointFacts point={point} history={history} />
        <Stack>
          <Contracts eic={eic} />
          <Supplies eic={eic} />
        </Stack>
      </div>
      {history.some(({ metering }) => metering !== 'none') && (
        <>
          <PointUse point={point} />
          <Readings point={point} />
          {clauses.meterFaults && <MeterFaults point={point} />}
        </>
      )}
      <Reductions eic={eic} />
      {clauses.unlawfulUse && <UnlawfulUses point={point} />}
    </Page>
  );
}

export default function PointPage() {
  const eic = useParams().eic!;
  return (
    <Loaded query={useList('GET /metering-points/{eic}/history', { params: { eic } })}>
      {(history) => <Shown key={eic} history={history} />}
    </Loaded>
  );
}
