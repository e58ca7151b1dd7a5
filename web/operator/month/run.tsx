import type { ButtonProps } from '@mantine/core';
import { Alert, Group, Loader, Progress, Stack, Text } from '@mantine/core';
import { useEffect } from 'react';
import type { Item } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { ActionButton, useChange } from '../../kit/actions.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import { IssueOne } from './issue-one.tsx';
import type { Step } from './steps.tsx';
import { makeDrafts } from './use-month.ts';

export interface StepProps {
  standing: MonthStanding;
  go: (step: Step) => void;
}

export function DraftButton({
  standing: { month, run, cannotDraft },
  go,
  ...button
}: StepProps & ButtonProps) {
  const start = () => makeDrafts(month).then(() => go('drafts'));
  return (
    <ActionButton {...button} action={start} disabled={Boolean(cannotDraft) || run?.status === 'running'}>
      {run ? t('month.makeDraftsAgain') : t('common.makeDrafts')}
    </ActionButton>
  );
}

/** Drafts that the facts have left behind are made again as soon as someone looks at them. */
export function OutdatedDrafts({
  standing: { month, run, outdated, cannotDraft },
}: {
  standing: MonthStanding;
}) {
  const { mutate, error } = useChange(() => makeDrafts(month));
  const isDue = outdated && !cannotDraft && run?.status === 'done';
  useEffect(() => {
    if (isDue) mutate(undefined);
  }, [isDue, mutate]);
  if (!outdated) return null;
  return (
    <Alert color="yellow">
      {t('month.draftsAreOutdated')} {error && causesText(error.message)}
    </Alert>
  );
}

export function Obstacle({ cause }: { cause: string | undefined }) {
  if (!cause) return null;
  return (
    <Alert color="yellow" title={t('month.thisCannotBeDoneYet')}>
      {causesText(cause)}
    </Alert>
  );
}

export function RunProgress({ standing: { run, pass } }: { standing: MonthStanding }) {
  if (run?.status !== 'running') return null;
  const done = run.issue ? run.issued : run.drafts;
  const expected = run.issue && pass?.expected;
  return (
    <Stack role="status" aria-busy gap="xs" py="sm">
      <Group gap="xs" wrap="nowrap">
        <Loader size="xs" />
        <Text size="sm">
          {t(run.issue ? 'month.invoicesSoFar' : 'month.draftsSoFar', { count: done })}{' '}
          {t('month.workGoesOn')}
        </Text>
      </Group>
      {expected && (
        <Progress aria-label={t('common.issued')} size="lg" value={Math.min(100, (100 * done) / expected)} />
      )}
    </Stack>
  );
}

const OUTCOMES = {
  parked: ['bad', t('month.parked'), t('month.mendCauseAndRepeat')],
  held: ['quiet', t('month.held'), t('month.smallSumIsCarriedOver')],
  warning: ['warning', t('common.warning'), undefined],
} as const;

type Note = Item<'GET /billing-runs/{month}/accounts'>;

function WhatNext({
  month,
  outcome,
  doubt,
  customerId,
  isIssued,
}: Note & { month: string; isIssued: boolean }) {
  const invoices = `/invoices?customerId=${customerId}`;
  if (!doubt) return OUTCOMES[outcome][2] ?? <To path={invoices}>{t('month.seeOldCorrections')}</To>;
  if (isIssued && outcome !== 'parked') return <To path={invoices}>{t('common.customerInvoices')}</To>;
  return (
    <Group gap="xs">
      <To path={`/month/${month}/drafts/${customerId}`}>{t('month.seeDraft')}</To>
      {outcome === 'parked' && <IssueOne month={month} customerId={customerId} />}
    </Group>
  );
}

/** The accounts that got no invoice, or got one with a warning. Nothing, if there are none. */
export function NotedAccounts({ standing: { month, run } }: { standing: MonthStanding }) {
  const notes = useList('GET /billing-runs/{month}/accounts', { params: { month }, query: { limit: 25 } });
  if (!notes.data?.length) return null;
  const title = t('month.customersLeftOutWarned');
  return (
    <Section title={title}>
      <PagedRows
        list={notes}
        label={title}
        empty={null}
        keyOf={({ customerId }) => customerId}
        columns={[
          { title: t('common.customer'), cell: ({ customerId }) => <CustomerLink id={customerId} /> },
          {
            title: t('common.state'),
            cell: ({ outcome, doubt }) => (
              <Status tone={OUTCOMES[outcome][0]}>
                {doubt && outcome === 'parked' ? t('month.waitsForYou') : OUTCOMES[outcome][1]}
              </Status>
            ),
          },
          { title: t('common.reductionReason'), cell: ({ reasons }) => causesText(reasons) },
          {
            title: t('month.whatNext'),
            cell: (note) => <WhatNext {...note} month={month} isIssued={Boolean(run?.issue)} />,
          },
        ]}
      />
    </Section>
  );
}
