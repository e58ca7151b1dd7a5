import type { ButtonProps } from '@mantine/core';
import { Alert, Group, Loader, Progress, Stack, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { ActionButton } from '../../kit/actions.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerLink } from '../search/pickers.tsx';
import type { Step } from './steps.tsx';

export interface StepProps {
  standing: MonthStanding;
  go: (step: Step) => void;
}

export function DraftButton({
  standing: { month, run, cannotDraft },
  go,
  ...button
}: StepProps & ButtonProps) {
  const start = () => call('POST /billing-runs', { body: { month, issue: false } }).then(() => go('drafts'));
  return (
    <ActionButton {...button} action={start} disabled={Boolean(cannotDraft) || run?.status === 'running'}>
      {run ? t('month.makeDraftsAgain') : t('common.makeDrafts')}
    </ActionButton>
  );
}

export function IssueButton({ standing: { month, run, pass, cannotIssue }, go }: StepProps) {
  const sums = run?.drafts && pass ? t('month.draftsInAll', { count: run.drafts, total: pass.total }) : '';
  return (
    <FormDialog
      label={run?.issued ? t('month.issueRemainingInvoices') : t('month.issueInvoices')}
      button={{
        variant: run?.issued && !run.drafts ? 'default' : 'filled',
        disabled: Boolean(cannotIssue) || run?.status === 'running',
      }}
      title={t('month.issueInvoicesOf', { month })}
      lead={
        <>
          <b>{sums}</b> {t('month.issueInvoicesLead')}
        </>
      }
      send={() => call('POST /billing-runs', { body: { month, issue: true } })}
      sendLabel={t('month.confirmIssue')}
      onDone={() => go('issue')}
    />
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

/** The accounts that got no invoice, or got one with a warning. Nothing, if there are none. */
export function NotedAccounts({ month }: { month: string }) {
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
            cell: ({ outcome }) => <Status tone={OUTCOMES[outcome][0]}>{OUTCOMES[outcome][1]}</Status>,
          },
          { title: t('common.reductionReason'), cell: ({ reasons }) => causesText(reasons) },
          {
            title: t('month.whatNext'),
            cell: ({ outcome, customerId }) =>
              OUTCOMES[outcome][2] ?? (
                <To path={`/invoices?customerId=${customerId}`}>{t('month.seeOldCorrections')}</To>
              ),
          },
        ]}
      />
    </Section>
  );
}
