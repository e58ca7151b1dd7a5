import './month.css';
import { Text, ThemeIcon } from '@mantine/core';
import { Check, TriangleAlert } from 'lucide-react';
import type { MonthStanding } from '../../api/schema.d.ts';
import { countSoFar } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { Queues } from './use-month.ts';
import { useFindings, useUnbilled, useUnpaid } from './use-month.ts';

const STEP_NAMES = {
  data: t('month.data'),
  drafts: t('month.drafts'),
  issue: t('month.issueStep'),
  delivery: t('month.delivery'),
  payment: t('common.payment'),
};
export type Step = keyof typeof STEP_NAMES;
export const STEPS = Object.keys(STEP_NAMES) as Step[];

type State = [mark: 'done' | 'look' | 'open', text: string];
const NOT_YET: State = ['open', t('common.notYet')];
const WORKING: State = ['open', t('month.underWay')];

export function stepDue({ run }: MonthStanding, { toPrint, failed }: Queues): Step {
  if (!run) return 'data';
  if (!run.issue && (run.issued === 0 || run.drafts > 0 || run.status === 'running')) return 'drafts';
  if (run.status === 'running' || run.parked > 0 || run.issued === 0) return 'issue';
  return toPrint.data?.length || failed.data?.length ? 'delivery' : 'payment';
}

function dataState(
  { generalService, gas, run, cannotDraft }: MonthStanding,
  findings: ReturnType<typeof useFindings>,
): State {
  if (cannotDraft) return NOT_YET;
  if (gas && !gas.quality) return ['look', t('month.noGasQuality')];
  if (gas?.lacksSalePrice) return ['look', t('month.noGasSalePrice')];
  if (generalService && generalService.status !== 'published')
    return [
      'look',
      generalService.missingQuarters > 0 ? t('month.pricesAreMissing') : t('month.priceUnpublished'),
    ];
  if (run?.issued) return ['done', t('month.dataIsBilled')];
  if (!findings.data) return ['open', t('month.checking')];
  if (findings.data.length > 0) return ['look', t('month.countToLookAt', { count: countSoFar(findings) })];
  return findings.hasNextPage ? ['open', t('month.fineSoFar')] : ['done', t('month.complete')];
}

function draftsState({ run, pass }: MonthStanding): State {
  if (!run) return NOT_YET;
  if (!run.issue && run.status === 'running') return WORKING;
  if (run.issue || (run.issued > 0 && run.drafts === 0)) return ['done', t('common.done')];
  if (pass?.unusual)
    return ['look', t('month.draftsAndUnusual', { count: run.drafts, unusual: pass.unusual })];
  return [run.parked > 0 ? 'look' : 'done', t('month.draftCount', { count: run.drafts })];
}

function issueState({ run }: MonthStanding, cancelled: number): State {
  if (!run || (!run.issue && run.issued === 0)) return NOT_YET;
  if (run.issue && run.status === 'running') return WORKING;
  if (run.parked > 0)
    return ['look', t('month.invoicesAndParked', { count: run.issued, parked: run.parked })];
  const left = Math.max(run.drafts, cancelled);
  if (left > 0) return ['look', t('month.invoicesAndLeft', { count: run.issued, left })];
  return ['done', t('month.invoiceCount', { count: run.issued })];
}

function deliveryState({ due, toPrint, failed }: Queues): State {
  if (failed.data?.length) return ['look', t('month.countFailed', { count: countSoFar(failed) })];
  if (toPrint.data?.length) return ['look', t('month.countToPrint', { count: countSoFar(toPrint) })];
  return due.data?.length ? WORKING : ['done', t('month.nothingWaits')];
}

function paymentState({ data, hasNextPage }: ReturnType<typeof useUnpaid>): State {
  if (!data) return ['open', t('month.counting')];
  const isDone = data.unpaid.length === 0 && !hasNextPage;
  return [
    isDone ? 'done' : 'open',
    t(hasNextPage ? 'month.aboutPercentPaid' : 'month.percentPaid', { percent: data.percent }),
  ];
}

interface Props {
  standing: MonthStanding;
  queues: Queues;
  current: Step;
  onPick: (step: Step) => void;
}

/** The month at a glance, and the way between its steps. */
export function Steps({ standing, queues, current, onPick }: Props) {
  const isIssued = Boolean(standing.run?.issued);
  const findings = useFindings(standing.month, !isIssued && !standing.cannotDraft);
  const unpaid = useUnpaid(standing.month, isIssued && standing.run?.status === 'done');
  const cancelled = useUnbilled().data?.filter(({ month }) => month === standing.month) ?? [];
  const states: Record<Step, State> = {
    data: dataState(standing, findings),
    drafts: draftsState(standing),
    issue: issueState(standing, cancelled.length),
    delivery: isIssued ? deliveryState(queues) : NOT_YET,
    payment: isIssued ? paymentState(unpaid) : NOT_YET,
  };
  return (
    <nav className="month-steps" aria-label={t('month.monthSteps')}>
      {STEPS.map((step, index) => {
        const [mark, text] = states[step];
        return (
          <button
            key={step}
            type="button"
            aria-current={step === current ? 'step' : undefined}
            onClick={() => onPick(step)}
          >
            <ThemeIcon
              component="span"
              aria-hidden
              variant="light"
              radius="xl"
              size={26}
              fz={13}
              fw={600}
              color={{ done: 'green', look: 'yellow', open: 'gray' }[mark]}
            >
              {{ done: <Check size={15} />, look: <TriangleAlert size={14} />, open: index + 1 }[mark]}
            </ThemeIcon>
            <Text span size="sm" fw={600}>
              {STEP_NAMES[step]}
            </Text>
            <Text span size="xs" c="dimmed">
              {text}
            </Text>
          </button>
        );
      })}
    </nav>
  );
}
