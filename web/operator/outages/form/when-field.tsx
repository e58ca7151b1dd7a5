import { use } from 'react';
import { useSession } from '../../../api/session.ts';
import type { FieldProps } from '../../../kit/form/fields.tsx';
import { InstantField } from '../../../kit/form/fields.tsx';
import { FormContext, valueAt } from '../../../kit/form/state.ts';
import { durationText, typedInstant } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { MINUTE_MS } from '../words.ts';
import { Toggle, Toggles } from './toggles.tsx';

const MINUTES_AGO = [0, 15, 30, 60];

/** A field holds whole minutes, so a time that was left as it stood keeps its seconds. */
export const unlessSameMinute = (typed: string | undefined, known: string | undefined) =>
  typed && known && typedInstant(typed) === typedInstant(known) ? known : typed;

/** A time that has just been, with the likely ones a tap away. */
export function WhenField(props: FieldProps) {
  const { now } = useSession();
  const { initial, typed, type } = use(FormContext)!;
  const first = valueAt(initial, props.name) as string | undefined;
  const current = typed[props.name] ?? (first && typedInstant(first));
  return (
    <div>
      <InstantField {...props} />
      <Toggles label={t('outages.quickChoices')} isLabelHidden least="4rem">
        {MINUTES_AGO.map((minutes) => {
          const text = typedInstant(Date.parse(now) - minutes * MINUTE_MS);
          return (
            <Toggle
              key={minutes}
              isOn={text === current}
              note={minutes > 0 ? t('outages.ago') : undefined}
              onPress={() => type(props.name, text)}
            >
              {minutes > 0 ? durationText(minutes) : t('common.now')}
            </Toggle>
          );
        })}
      </Toggles>
    </div>
  );
}
