import { Alert, Button, Text } from '@mantine/core';
import { Section, To } from '../../kit/page.tsx';
import { Empty } from '../../kit/states.tsx';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { IssueButton } from './issue-button.tsx';
import { UnbilledCancellations } from './issue-one.tsx';
import type { StepProps } from './run.tsx';
import { NotedAccounts, Obstacle, RunProgress } from './run.tsx';

export function IssueStep({ standing, go }: StepProps) {
  const { month, run, pass, cannotIssue } = standing;
  const isDone = run?.status === 'done';
  const isIssued = isDone && (run.issue || run.issued > 0);
  return (
    <>
      <Obstacle cause={cannotIssue} />
      {!isIssued && run?.warnings && (
        <Alert color="yellow" title={t('month.timeForInvoicingIsUp')}>
          {causesText(run.warnings)}
        </Alert>
      )}
      <Section
        title={t('month.issueStep')}
        lead={t('month.itIsSafeToRepeat')}
        actions={
          <>
            <IssueButton standing={standing} go={go} />
            {isIssued && run.drafts === 0 && (
              <Button onClick={() => go('delivery')}>{t('month.onToDelivery')}</Button>
            )}
          </>
        }
      >
        <RunProgress standing={standing} />
        {isIssued && (
          <Text role="status">
            <b>
              {run.issue && pass?.issued === run.issued
                ? t('month.invoicesIssued', { count: run.issued })
                : t('month.invoicesOfMonthSoFar', { count: run.issued })}
            </b>{' '}
            <To path={`/invoices?month=${month}`}>{t('month.seeThem')}</To>
          </Text>
        )}
        {isDone && run.drafts > 0 && <Text>{t('month.readyToIssue', { count: run.drafts })}</Text>}
        {!run && <Empty>{t('month.noDraftsHaveBeenMade')}</Empty>}
      </Section>
      {isDone && <UnbilledCancellations month={month} />}
      {isDone && <NotedAccounts standing={standing} />}
    </>
  );
}
