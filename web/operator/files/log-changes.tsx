import { Stack, Text } from '@mantine/core';
import type { OutageLog } from '../../api/schema.d.ts';
import { ChoiceBar } from '../../kit/choice-bar.tsx';
import { To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { dayText, durationText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CAUSES } from '../outages/words.ts';

export type Logged = OutageLog['outages'][number];
export type Decision = 'keep' | 'replace' | 'separate';
type Field = NonNullable<Logged['changes']>[number]['field'];

const stageText = (stage: string) => stage.replace(/^\S+/, (at) => `${instantText(at)}:`);

const FIELDS: Record<Field, [label: string, show: (value: string) => string]> = {
  cause: [t('common.cause'), (cause) => CAUSES[cause as keyof typeof CAUSES]],
  startedAt: [t('outages.start'), instantText],
  endedAt: [t('outages.end'), instantText],
  eventEndedAt: [t('outages.eventEnded'), instantText],
  meteringPoints: [t('common.points'), String],
  feeders: [t('common.feeder'), String],
  substations: [t('files.logSubstation'), String],
  restorations: [t('outages.stages'), stageText],
  agreedLimitHours: [t('outages.agreedLimit'), (hours) => durationText(Number(hours) * 60)],
  noticeGivenOn: [t('outages.toldByOtherMeansOn'), dayText],
  note: [t('common.note'), String],
};

const valuesText = (field: Field, values: string[]) =>
  values.map((value) => FIELDS[field][1](value)).join('; ') || '–';

/** The log and the record disagree, and the record stays unless someone says otherwise. */
export const isInQuestion = ({ changes = [] }: Logged) => changes.some(({ isHeld }) => isHeld);

interface Props {
  outage: Logged;
  decision?: Decision;
  onDecide: (decision: Decision) => void;
}

export function LogChanges({ outage, decision = 'keep', onDecide }: Props) {
  const { id, sameAs, changes = [] } = outage;
  const title = t('outages.outageWithId', { id });
  return (
    <Stack gap="xs" className="card">
      <Text size="sm">
        <b>{title}</b>
        {isInQuestion(outage) && ` · ${sameAs ? t('files.logTwin') : t('files.logUndoesCorrection')}`}{' '}
        {sameAs && <To path={`/outages/${sameAs}`}>{sameAs}</To>}
      </Text>
      <Rows
        label={title}
        rows={changes}
        empty={undefined}
        columns={[
          { title: t('files.logDetail'), cell: ({ field }) => FIELDS[field][0] },
          { title: t('files.logRecordedValue'), cell: ({ field, recorded }) => valuesText(field, recorded) },
          { title: t('files.logValue'), cell: ({ field, logged }) => valuesText(field, logged) },
          {
            title: t('files.whatWillHappen'),
            cell: ({ isHeld }) =>
              isHeld && decision !== 'replace' ? t('files.logValueStays') : t('files.logValueIsTaken'),
          },
        ]}
      />
      {isInQuestion(outage) && (
        <ChoiceBar<Decision>
          label={title}
          choices={{
            keep: t('files.logKeep'),
            replace: t('files.logReplace'),
            ...(sameAs && { separate: t('files.logSeparate') }),
          }}
          value={decision}
          onChange={onDecide}
        />
      )}
    </Stack>
  );
}
