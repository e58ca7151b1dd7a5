import { Alert, Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { call } from '../../api/client.ts';
import { refresh } from '../../api/queries.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { useChange } from '../../kit/actions.tsx';
import { CheckField } from '../../kit/form/fields.tsx';
import { Dialog, Form } from '../../kit/form/form.tsx';
import { ProblemAlert, Waiting } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import type { StepProps } from './run.tsx';
import { RunProgress } from './run.tsx';
import { makeDrafts } from './use-month.ts';

interface Props {
  standing: MonthStanding;
  onDone: () => void;
  onCancel: () => void;
}

function Confirmation({ standing: { month, run, pass }, onDone, onCancel }: Props) {
  if (!run || !pass || run.issue || (run.drafts === 0 && run.issued > 0))
    return <Text size="sm">{t('month.nothingLeftToIssue')}</Text>;
  const send = ({ implausible }: { implausible?: boolean }) =>
    call('POST /billing-runs', {
      body: { month, issue: true, draftsTotal: pass.total, implausibleWaits: !implausible },
    }).catch((error: unknown) => {
      void refresh();
      throw error;
    });
  return (
    <Form send={send} sendLabel={t('month.confirmIssue')} onDone={onDone} onCancel={onCancel}>
      <Text size="sm">
        <b>{t('month.draftsInAll', { count: run.drafts, total: pass.total })}</b>{' '}
        {t('month.issueInvoicesLead')}
      </Text>
      {pass.implausible && (
        <Alert color="red">
          <Stack gap="xs">
            {t('month.implausibleWillWait', pass.implausible)}
            <CheckField name="implausible" label={t('month.issueImplausibleToo')} />
          </Stack>
        </Alert>
      )}
    </Form>
  );
}

/** The drafts are made again as it opens, and only they are issued, so the sum that it shows is the one that goes out. */
export function IssueButton({ standing, go }: StepProps) {
  const { month, run, cannotIssue, outdated } = standing;
  const [opened, { open, close }] = useDisclosure();
  const drafting = useChange(() => makeDrafts(month));
  const isRunning = run?.status === 'running';
  const onDone = () => {
    close();
    go('issue');
  };
  return (
    <>
      <Button
        variant={run?.issued && !run.drafts ? 'default' : 'filled'}
        disabled={Boolean(cannotIssue) || (isRunning && !opened)}
        aria-haspopup="dialog"
        onClick={() => {
          drafting.mutate(undefined);
          open();
        }}
      >
        {run?.issued ? t('month.issueRemainingInvoices') : t('month.issueInvoices')}
      </Button>
      <Dialog opened={opened} onClose={close} title={t('month.issueInvoicesOf', { month })}>
        {drafting.error ? (
          <ProblemAlert error={drafting.error} />
        ) : isRunning ? (
          <RunProgress standing={standing} />
        ) : drafting.isSuccess && !outdated ? (
          <Confirmation standing={standing} onDone={onDone} onCancel={close} />
        ) : (
          <Waiting />
        )}
      </Dialog>
    </>
  );
}
