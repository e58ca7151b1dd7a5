import { Alert, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OutageLog } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { FileFlow } from './file-flow.tsx';

const OUTAGES_SHOWN = 100;

const ACTIONS = {
  recorded: ['good', t('files.newOutage')],
  amended: ['warning', t('files.amended')],
  unchanged: ['quiet', t('files.unchanged')],
  skipped: ['quiet', t('files.withdrawnSoSkipped')],
} as const;

const changes = ({ outages }: OutageLog) =>
  outages.filter(({ action }) => action === 'recorded' || action === 'amended');

function Preview({ log }: { log: OutageLog }) {
  if (log.repeated) return <Alert color="yellow">{t('files.fileWasTakenBefore')}</Alert>;
  return (
    <>
      <Text size="sm">
        {t('files.outagesInLog', { count: log.outages.length, changed: changes(log).length })}
      </Text>
      <Rows
        label={t('files.logOutages')}
        rows={[...new Set([...changes(log), ...log.outages])].slice(0, OUTAGES_SHOWN)}
        empty={t('files.logHasNoOutages')}
        columns={[
          { title: t('common.outage'), cell: ({ id }) => id },
          {
            title: t('files.whatWillHappen'),
            cell: ({ action }) => <Status tone={ACTIONS[action][0]}>{ACTIONS[action][1]}</Status>,
          },
          { title: t('common.meteringPointCount'), isFigure: true, cell: ({ points }) => numberText(points) },
          {
            title: t('files.line'),
            isFigure: true,
            cell: ({ sheet, line }) => (sheet ? `${sheet}, ${line}` : line),
          },
        ]}
      />
    </>
  );
}

function Recorded({ log }: { log: OutageLog }) {
  const { data = log } = useGet(
    'GET /outage-logs/{id}',
    { params: { id: log.id } },
    { pollWhile: ({ status }) => status === 'recording' },
  );
  if (data.status === 'recording') return t('files.outagesAreBeingRecorded');
  return (
    <>
      {t('files.logIsRecorded')} <To path="/outages">{t('files.seeOutages')}</To>
    </>
  );
}

export function LogFile() {
  return (
    <FileFlow
      kind="outage-log"
      label={t('files.dispatcherLogToDrop')}
      hint={t('files.outageLogHint')}
      check={(body, columns) =>
        call('POST /outage-logs', { body, query: { columns: columns?.join(), dryRun: 'true' } })
      }
      preview={(log) => <Preview log={log} />}
      take={(body, columns) => call('POST /outage-logs', { body, query: { columns: columns?.join() } })}
      takeLabel={t('files.recordOutages')}
      result={(log) => <Recorded log={log} />}
    />
  );
}
