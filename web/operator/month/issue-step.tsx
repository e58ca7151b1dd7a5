import { Alert, Button, Text } from '@mantine/core';
import { Section, To } from '../../kit/page.tsx';
import { Empty } from '../../kit/states.tsx';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { StepProps } from './run.tsx';
import { IssueButton, NotedAccounts, Obstacle, RunProgress } from './run.tsx';

export function IssueStep({ standing, go }: StepProps) {
  const { month, run, cannotIssue } = standing;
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
            <b>{t('month.invoicesIssued', { count: run.issued })}</b>{' '}
            <To path={`/invoices?month=${month}`}>{t('month.seeThem')}</To>
          </Text>
        )}
        {isDone && run.drafts > 0 && <Text>{t('month.readyToIssue', { count: run.drafts })}</Text>}
        {!run && <Empty>{t('month.noDraftsHaveBeenMade')}</Empty>}
      </Section>
      {isDone && <NotedAccounts month={month} />}
    </>
  );
}
