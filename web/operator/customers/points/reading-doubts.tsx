import { Alert, Group } from '@mantine/core';
import { use } from 'react';
import type { Item } from '../../../api/client.ts';
import { call, invalidField } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { CheckField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { FormContext } from '../../../kit/form/state.ts';
import { useIsFarOff } from '../../../parts/reading-doubt.ts';
import type { OpenPeriod } from '../../../words/days.ts';
import { isReadIn } from '../../../words/days.ts';
import { registersText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

type Ask<Values> = (values: Values) => Promise<{ isFarOff: boolean }>;

/** Stands last in a form whose `send` calls `checkSure`. */
export function Doubt({ ask }: { ask: Ask<never> }) {
  const isFarOff = useIsFarOff(ask);
  const isAsked = use(FormContext)!.errors.isSure !== undefined;
  return (
    <div hidden={!isFarOff && !isAsked}>
      <Alert color="yellow" mb="xs">
        {t('customers.readingIsFarOff')}
      </Alert>
      <CheckField name="isSure" label={t('customers.digitsAreRight')} />
    </div>
  );
}

/** Asks again, as the form may be sent before the question has come. */
export async function checkSure<Values extends { isSure?: boolean }>(values: Values, ask: Ask<Values>) {
  if (!values.isSure && (await ask(values)).isFarOff)
    throw invalidField('isSure', t('customers.correctOrTick'));
}

function Decision({
  held: { eic, day, values },
  isRight,
}: {
  held: Item<'GET /waiting-readings'>;
  isRight: boolean;
}) {
  const title = isRight ? t('customers.acceptReading') : t('customers.refuseReading');
  const about = { day, reading: registersText(values) };
  return (
    <FormDialog
      title={title}
      button={{ size: 'xs' }}
      lead={isRight ? t('customers.acceptReadingLead', about) : t('customers.refuseReadingLead', about)}
      send={() =>
        call('POST /metering-points/{eic}/waiting-readings/{day}/decision', {
          params: { eic, day },
          body: { values, isRight },
        })
      }
      sendLabel={title}
    />
  );
}

export function WaitingReadings({ eic, during }: { eic: string; during?: OpenPeriod }) {
  const { data = [] } = useList('GET /waiting-readings', { query: { meteringPoint: eic } });
  return data
    .filter(({ day }) => isReadIn(during, day))
    .map((held) => (
      // A dialog that is open must not come to stand for other values.
      <Alert
        key={JSON.stringify(held)}
        color="yellow"
        title={t('customers.readingWaits', { day: held.day, reading: registersText(held.values) })}
      >
        {t('customers.readingWaitsLead')}
        <Group gap="xs" mt="xs">
          <Decision held={held} isRight />
          <Decision held={held} isRight={false} />
        </Group>
      </Alert>
    ));
}
