import { Alert } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { useGet } from '../../api/queries.ts';
import type { BillingRun, MonthStanding } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { MonthStepper, useInAddress, useMonthInAddress } from '../../kit/choice-bar.tsx';
import { Page } from '../../kit/page.tsx';
import { Loaded, Waiting } from '../../kit/states.tsx';
import { addMonths, monthOf } from '../../words/days.ts';
import { causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { DataStep } from './data-step.tsx';
import { DeliveryStep } from './delivery-step.tsx';
import { DraftsStep } from './drafts-step.tsx';
import { IssueStep } from './issue-step.tsx';
import { PaymentStep } from './payment-step.tsx';
import { OutdatedDrafts } from './run.tsx';
import { STEPS, Steps, stepDue } from './steps.tsx';
import type { Queues } from './use-month.ts';
import { hasIssued, useQueues, useStanding } from './use-month.ts';

const TITLE = t('month.month');

/** Months are billed in order, so it is the one after the last that was issued, if that has ended. */
function monthDue(runs: BillingRun[], today: string): string {
  const ended = addMonths(monthOf(today), -1);
  const last = runs.findLast(hasIssued);
  if (!last) return runs[0]?.month ?? ended;
  return last.status === 'running' || last.month >= ended ? last.month : addMonths(last.month, 1);
}

function Work({ standing, queues }: { standing: MonthStanding; queues: Queues }) {
  // Only on arrival: the page must not move on while someone is reading it.
  const [due] = useState(() => stepDue(standing, queues));
  const [step, go] = useInAddress('step', due, STEPS);
  return (
    <>
      <Steps standing={standing} queues={queues} current={step} onPick={go} />
      {standing.automatic && (
        <Alert
          color="yellow"
          title={t('month.automaticWaitsSince', { day: standing.automatic.waitingSince })}
        >
          {causesText(standing.automatic.cause)}
        </Alert>
      )}
      <OutdatedDrafts standing={standing} />
      {step === 'data' && <DataStep standing={standing} go={go} />}
      {step === 'drafts' && <DraftsStep standing={standing} go={go} />}
      {step === 'issue' && <IssueStep standing={standing} go={go} />}
      {step === 'delivery' && <DeliveryStep standing={standing} queues={queues} />}
      {step === 'payment' && <PaymentStep standing={standing} />}
    </>
  );
}

function Month({ runs }: { runs: BillingRun[] }) {
  const { today } = useSession();
  const [due] = useState(() => monthDue(runs, today));
  const [month] = useMonthInAddress(due);
  const [, setSearch] = useSearchParams();
  const [standing, queues] = [useStanding(month), useQueues()];
  const isKnown = !queues.failed.isPending && !queues.toPrint.isPending;
  return (
    <Page
      title={TITLE}
      actions={
        <MonthStepper value={month} onChange={(next) => setSearch({ month: next }, { replace: true })} />
      }
    >
      <Loaded query={standing}>
        {(loaded) => (isKnown ? <Work key={month} standing={loaded} queues={queues} /> : <Waiting />)}
      </Loaded>
    </Page>
  );
}

export default function MonthPage() {
  const runs = useGet('GET /billing-runs', { query: { limit: 1000 } });
  return <Loaded query={runs}>{({ items }) => <Month runs={items} />}</Loaded>;
}
