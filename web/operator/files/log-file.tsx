import { Alert, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OutageLog } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { countText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { FileFlow } from './file-flow.tsx';

const OUTAGES_SHOWN = 100;

const ACTIONS = {
  recorded: ['good', t('Uus', 'New')],
  amended: ['warning', t('Muutub', 'Amended')],
  unchanged: ['quiet', t('Jääb samaks', 'Unchanged')],
  skipped: ['quiet', t('Tühistatud, jääb vahele', 'Withdrawn, so skipped')],
} as const;

const changes = ({ outages }: OutageLog) =>
  outages.filter(({ action }) => action === 'recorded' || action === 'amended');

function Preview({ log }: { log: OutageLog }) {
  if (log.repeated)
    return (
      <Alert color="yellow">
        {t(
          'See fail on juba laaditud. Midagi ei muutu.',
          'This file has been taken before. Nothing will change.',
        )}
      </Alert>
    );
  return (
    <>
      <Text size="sm">
        {countText(log.outages.length, ['katkestus', 'katkestust'], ['outage', 'outages'])};{' '}
        {t('uusi või muutuvaid', 'new or amended')}: {numberText(changes(log).length)}.
      </Text>
      <Rows
        label={t('Päeviku katkestused', "The log's outages")}
        rows={[...new Set([...changes(log), ...log.outages])].slice(0, OUTAGES_SHOWN)}
        empty={t('Päevikus pole katkestusi.', 'The log has no outages.')}
        columns={[
          { title: t('Katkestus', 'Outage'), cell: ({ id }) => id },
          {
            title: t('Mis saab', 'What will happen'),
            cell: ({ action }) => <Status tone={ACTIONS[action][0]}>{ACTIONS[action][1]}</Status>,
          },
          { title: t('Mõõtepunkte', 'Points'), isFigure: true, cell: ({ points }) => numberText(points) },
          {
            title: t('Rida', 'Line'),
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
  if (data.status === 'recording') return t('Kannan katkestusi sisse…', 'The outages are being recorded…');
  return (
    <>
      {t('Päevik on sisse kantud.', 'The log is recorded.')}{' '}
      <To path="/outages">{t('Vaata katkestusi', 'See the outages')}</To>
    </>
  );
}

export function LogFile() {
  return (
    <FileFlow
      kind="outage-log"
      label={t('Dispetšeri päevik', "A dispatcher's log")}
      hint={t(
        'CSV või Excel veergudega Nr, Põhjus, Algus, Lõpp ning Fiider, Alajaam või Mõõtepunktid.',
        'CSV or Excel, with the columns Id, Cause, Start, End, and Feeder, Substation or Metering points.',
      )}
      check={(body, columns) =>
        call('POST /outage-logs', { body, query: { columns: columns?.join(), dryRun: 'true' } })
      }
      preview={(log) => <Preview log={log} />}
      take={(body, columns) => call('POST /outage-logs', { body, query: { columns: columns?.join() } })}
      takeLabel={t('Kanna katkestused sisse', 'Record the outages')}
      result={(log) => <Recorded log={log} />}
    />
  );
}
