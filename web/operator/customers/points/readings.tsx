import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { MeteringPoint, Reading } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { CheckField, DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section } from '../../../kit/page.tsx';
import { Rows } from '../../../kit/rows.tsx';
import { Loaded } from '../../../kit/states.tsx';
import type { OpenPeriod } from '../../../words/days.ts';
import { isReadIn } from '../../../words/days.ts';
import { dayText, registersText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { unitText } from '../../../words/units.ts';
import { MoreFields, useCurrent } from '../form-parts.tsx';
import { unitOf } from '../words.ts';
import { Doubt, WaitingReadings, checkSure } from './reading-doubts.tsx';

const FIRST_SHOWN = 6;
const READ = 'POST /metering-points/{eic}/readings';
const CHANGE = 'POST /metering-points/{eic}/meter-changes';

const latestOf = ({ values, change }: Reading) => (values ?? change?.newInitial)!;

/** `zoned` names the tick box that says whether the meter has two registers. */
function RegisterFields({
  name,
  zoned,
  label,
  point,
}: {
  name: string;
  zoned: string;
  label: string;
  point: MeteringPoint;
}) {
  const common = { unit: unitOf(point), required: true };
  return (
    <>
      {useCurrent(zoned) ? (
        <div className="fields">
          <DecimalField {...common} name={`${name}.day`} label={t('customers.dayRegister', { label })} />
          <DecimalField {...common} name={`${name}.night`} label={t('customers.nightRegister', { label })} />
        </div>
      ) : (
        <DecimalField {...common} name={`${name}.total`} label={label} />
      )}
      {point.commodity === 'electricity' && (
        <CheckField name={zoned} label={t('customers.dayAndNightApart')} />
      )}
    </>
  );
}

const RolloverField = () => (
  <MoreFields label={t('customers.meterHasRolledOver')}>
    <DecimalField name="rolloverAt" label={t('customers.rolloverAt')} placeholder="100000" />
  </MoreFields>
);

type WithZones<Values> = Values & { isZoned?: boolean; isNewZoned?: boolean; isSure?: boolean };
type Read = WithZones<Body<typeof READ>>;
type Changed = WithZones<Body<typeof CHANGE>>;

const readingIn = ({ day, values, rolloverAt }: Read) => ({ day, values, rolloverAt });
const changeIn = ({ day, oldFinal, newInitial, rolloverAt }: Changed) => ({
  day,
  oldFinal,
  newInitial,
  rolloverAt,
});

function ReadingForms({ point, last }: { point: MeteringPoint; last?: Reading }) {
  const params = { eic: point.eic };
  const isZoned = Boolean(last && latestOf(last).day);
  const askRead = (values: Read) => call(`${READ}/dry-run`, { params, body: readingIn(values) });
  const askChanged = (values: Changed) => call(`${CHANGE}/dry-run`, { params, body: changeIn(values) });
  const common = {
    initial: { day: useSession().today, isZoned, isNewZoned: isZoned },
    lead: last && t('customers.lastReading', { day: last.day, reading: registersText(latestOf(last)) }),
  };
  return (
    <>
      <FormDialog
        {...common}
        title={t('common.meterChange')}
        send={async (values: Changed) => {
          await checkSure(values, askChanged);
          return call(CHANGE, { params, body: changeIn(values) });
        }}
        done={t('customers.meterChangeIsSaved')}
      >
        <DayField name="day" label={t('common.day')} required />
        <RegisterFields name="oldFinal" zoned="isZoned" label={t('customers.oldMeterLast')} point={point} />
        <RegisterFields
          name="newInitial"
          zoned="isNewZoned"
          label={t('customers.newMeterFirst')}
          point={point}
        />
        <RolloverField />
        <Doubt ask={askChanged} />
      </FormDialog>
      <FormDialog
        {...common}
        title={t('customers.addReading')}
        button={{ variant: point.metering === 'register' ? 'filled' : 'default' }}
        send={async (values: Read) => {
          await checkSure(values, askRead);
          return call(READ, { params, body: readingIn(values) });
        }}
        done={t('customers.readingIsSaved')}
      >
        <DayField name="day" label={t('common.day')} description={t('customers.readingEndDay')} required />
        <RegisterFields name="values" zoned="isZoned" label={t('common.meterReading')} point={point} />
        <RolloverField />
        <Doubt ask={askRead} />
      </FormDialog>
    </>
  );
}

function ReadingText({ reading: { values, change } }: { reading: Reading }) {
  return (
    <div>
      {values && registersText(values)}
      {change && (
        <Text size="sm" c="dimmed">
          {t('common.meterChange')}: {registersText(change.oldFinal)} → {registersText(change.newInitial)}
        </Text>
      )}
    </div>
  );
}

const RemoveReading = ({ eic, day }: { eic: string; day: string }) => (
  <FormDialog
    label={t('common.delete')}
    button={{ variant: 'subtle', size: 'compact-sm' }}
    title={t('customers.removeReadingOfDay', { day })}
    lead={t('customers.removeReadingLead')}
    send={() => call('DELETE /metering-points/{eic}/readings/{day}', { params: { eic, day } })}
    sendLabel={t('common.delete')}
    isDangerous
  />
);

export function Readings({ point, during }: { point: MeteringPoint; during?: OpenPeriod }) {
  const { eic } = point;
  const title = t('common.readings');
  const list = useList('GET /metering-points/{eic}/readings', { params: { eic } });
  const readings = { ...list, data: list.data?.filter(({ day }) => isReadIn(during, day)) };
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <Section
      title={title}
      actions={readings.data && <ReadingForms point={point} last={readings.data.at(-1)} />}
    >
      <WaitingReadings eic={eic} during={during} />
      <Loaded query={readings}>
        {(all) => (
          <>
            <Rows
              rows={all.toReversed().slice(0, shown)}
              label={title}
              keyOf={({ day }) => day}
              columns={[
                { title: t('common.day'), cell: ({ day }) => dayText(day) },
                {
                  title: `${t('common.meterReading')}, ${unitText(unitOf(point))}`,
                  cell: (reading) => <ReadingText reading={reading} />,
                },
                { cell: ({ day }) => <RemoveReading eic={eic} day={day} /> },
              ]}
              empty={
                point.metering === 'interval'
                  ? t('customers.meterReadRemotelyNeeds')
                  : t('customers.thereAreNoReadingsYet')
              }
            />
            {all.length > shown && (
              <Button variant="subtle" onClick={() => setShown(Infinity)}>
                {t('customers.showAll')}
              </Button>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
