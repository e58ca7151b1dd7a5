import { Alert, Button, Text } from '@mantine/core';
import { useRef, useState } from 'react';
import type { Fault } from '../../api/client.ts';
import { Problem, call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OutageLog } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { FileFlow } from './file-flow.tsx';
import { Warnings } from './how-read.tsx';
import type { Decision, Logged } from './log-changes.tsx';
import { LogChanges, isInQuestion } from './log-changes.tsx';

const OUTAGES_SHOWN = 100;

const ACTIONS = {
  recorded: ['good', t('files.newOutage')],
  amended: ['warning', t('files.amended')],
  unchanged: ['quiet', t('files.unchanged')],
  skipped: ['quiet', t('files.withdrawnSoSkipped')],
} as const;

type Decisions = Record<string, Decision>;

const DECIDED = { keep: undefined, replace: 'amended', separate: 'recorded' } as const;

const isChange = ({ action }: Logged) => action === 'recorded' || action === 'amended';

function Action({ outage: { action, sameAs } }: { outage: Logged }) {
  const [tone, text] = ACTIONS[action];
  return <Status tone={tone}>{sameAs && action === 'skipped' ? t('files.logRecordedAlready') : text}</Status>;
}

interface PreviewProps {
  log: OutageLog;
  decisions: Decisions;
  onDecide: (decisions: Decisions) => void;
}

function Preview({ log, decisions, onDecide }: PreviewProps) {
  if (log.repeated) return <Alert color="yellow">{t('files.fileWasTakenBefore')}</Alert>;
  const outages = log.outages.map((one) => ({
    ...one,
    action: DECIDED[decisions[one.id] ?? 'keep'] ?? one.action,
  }));
  const changes = outages.filter(isChange);
  const amended = log.outages.filter((one) => one.changes).slice(0, OUTAGES_SHOWN);
  return (
    <>
      <Text size="sm">{t('files.outagesInLog', { count: log.outages.length, changed: changes.length })}</Text>
      <Rows
        label={t('files.logOutages')}
        rows={[...new Set([...changes, ...outages])].slice(0, OUTAGES_SHOWN)}
        empty={t('files.logHasNoOutages')}
        columns={[
          { title: t('common.outage'), cell: ({ id }) => id },
          {
            title: t('files.whatWillHappen'),
            cell: (outage) => <Action outage={outage} />,
          },
          { title: t('common.meteringPointCount'), isFigure: true, cell: ({ points }) => numberText(points) },
          {
            title: t('files.line'),
            isFigure: true,
            cell: ({ sheet, line }) => (sheet ? `${sheet}, ${line}` : line),
          },
        ]}
      />
      {[...new Set([...log.outages.filter(isInQuestion), ...amended])].map((outage) => (
        <LogChanges
          key={outage.id}
          outage={outage}
          decision={decisions[outage.id]}
          onDecide={(decision) => onDecide({ ...decisions, [outage.id]: decision })}
        />
      ))}
    </>
  );
}

function Recorded({ log }: { log: OutageLog }) {
  const { data = log } = useGet(
    'GET /outage-logs/{id}',
    { params: { id: log.id } },
    { pollWhile: ({ status }) => status === 'recording' },
  );
  if (log.repeated) return t('files.fileWasTakenBefore');
  if (data.status === 'recording') return t('files.outagesAreBeingRecorded');
  return (
    <>
      {t('files.logIsRecorded')} <To path="/outages">{t('files.seeOutages')}</To>
      <Warnings of={log.warnings} />
    </>
  );
}

/** A log whose numbers start anew goes in with its year before them. */
function prefixFor(refusal: Error) {
  const faults: (Fault & { params?: { prefix?: string } })[] =
    refusal instanceof Problem ? refusal.faults : [];
  return faults.find(({ code }) => code === 'outageLog.idTaken')?.params?.prefix;
}

export function LogFile() {
  const idPrefix = useRef<string>(undefined);
  const [decisions, setDecisions] = useState<Decisions>({});
  const send = (body: File, columns: string[] | undefined, more: { dryRun?: string; decisions?: string }) =>
    call('POST /outage-logs', {
      body,
      query: { columns: columns?.join(), idPrefix: idPrefix.current, ...more },
    });
  async function check(body: File, columns?: string[]) {
    const log = await send(body, columns, { dryRun: 'true' });
    setDecisions(Object.fromEntries(log.outages.filter(isInQuestion).map(({ id }) => [id, 'keep'])));
    return log;
  }
  const decided = Object.entries(decisions).map((pair) => pair.join(':'));
  return (
    <FileFlow
      kind="outage-log"
      label={t('files.dispatcherLogToDrop')}
      hint={t('files.outageLogHint')}
      onFile={() => (idPrefix.current = undefined)}
      check={check}
      preview={(log) => <Preview log={log} decisions={decisions} onDecide={setDecisions} />}
      remedy={(error, checkAgain) => {
        const prefix = prefixFor(error);
        const retry = () => {
          idPrefix.current = prefix;
          checkAgain();
        };
        return (
          prefix &&
          prefix !== idPrefix.current && (
            <Button variant="default" w="fit-content" onClick={retry}>
              {t('files.logPutYearFirst', { prefix })}
            </Button>
          )
        );
      }}
      take={(body, columns) => send(body, columns, { decisions: decided.join() || undefined })}
      takeLabel={t('files.recordOutages')}
      result={(log) => <Recorded log={log} />}
    />
  );
}
