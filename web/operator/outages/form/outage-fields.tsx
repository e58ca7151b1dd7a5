import { Button } from '@mantine/core';
import { Plus } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { Outage } from '../../../api/schema.d.ts';
import { CheckField, DayField, InstantField, NumberField, TextField } from '../../../kit/form/fields.tsx';
import { useField } from '../../../kit/form/state.ts';
import { t } from '../../../words/language.ts';
import { PointField } from '../../search/pickers.tsx';
import { CAUSES, selectionNames } from '../words.ts';
import { Toggle, Toggles } from './toggles.tsx';

const COMMON_CAUSES = 3;

export function CauseField({ showsAll }: { showsAll: boolean }) {
  const { typed, set } = useField('cause', { blank: '', show: String, read: String }, false, {
    label: t('common.cause'),
    text: (cause: Outage['cause']) => CAUSES[cause],
  });
  return (
    <Toggles label={t('common.cause')} least="5.5rem">
      {Object.entries(CAUSES)
        .slice(0, showsAll ? undefined : COMMON_CAUSES)
        .map(([cause, name]) => (
          <Toggle key={cause} isOn={cause === typed} onPress={() => set(cause)}>
            {name}
          </Toggle>
        ))}
    </Toggles>
  );
}

export function PointFields({ atFirst }: { atFirst: number }) {
  const [asked, setCount] = useState(atFirst);
  // Someone else may have added some since.
  const count = Math.max(asked, atFirst);
  return (
    <>
      {Array.from({ length: count }, (_, at) => (
        <PointField
          key={at}
          name={`meteringPoints.${at}`}
          label={t('outages.nthPoint', { number: at + 1 })}
        />
      ))}
      <Button variant="default" h="3rem" leftSection={<Plus size={16} />} onClick={() => setCount(count + 1)}>
        {t('outages.addSinglePoint')}
      </Button>
    </>
  );
}

export function RareFields({ cause, stages = [] }: { cause: unknown; stages: Outage['restorations'] }) {
  return (
    <>
      {cause === 'force-majeure' && (
        <InstantField
          name="eventEndedAt"
          label={t('outages.whenEventItselfEnded')}
          description={t('outages.suchAsStormEnd')}
        />
      )}
      {cause === 'planned' && (
        <div className="fields">
          <DayField
            name="noticeGivenOn"
            label={t('outages.toldByOtherMeansOn')}
            description={t('outages.toldOfTheseTimes')}
          />
          <NumberField name="agreedLimitHours" label={t('outages.agreedLimit')} unit="h" />
        </div>
      )}
      {stages.map((stage, at) => (
        <Fragment key={at}>
          <InstantField
            name={`stageTimes.${at}`}
            label={t('outages.nthStageTime', { number: at + 1 })}
            description={selectionNames(stage).join(', ')}
            required
          />
          <CheckField name={`dropsStage.${at}`} label={t('outages.removeMistakenStage', { at: stage.at })} />
        </Fragment>
      ))}
      <TextField name="note" label={t('common.note')} maxLength={500} />
    </>
  );
}
