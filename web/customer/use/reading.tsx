import type { ButtonProps } from '@mantine/core';
import { Alert, Text } from '@mantine/core';
import { Decimal } from 'decimal.js';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { OwnMeter, RegisterValues } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { tellDone } from '../../kit/actions.tsx';
import { CheckField, ChoiceField, DecimalField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { useIsFarOff } from '../../parts/reading-doubt.ts';
import { dayText, quantityText, registersText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { parseDecimal } from '../../words/parse.ts';

const REGISTERS = {
  total: t('common.meterReading'),
  day: t('selfService.dayReading'),
  night: t('selfService.nightReading'),
};

/** Shows what the typed figure means, as a slip is easier to see in the use than in the reading. */
function RegisterField({
  meter,
  name,
  typed,
}: {
  meter: OwnMeter;
  name: keyof RegisterValues;
  typed: unknown;
}) {
  const [last] = meter.readings;
  const [before, now] = [last?.values[name], typeof typed === 'string' ? parseDecimal(typed) : undefined];
  const used = before && now && new Decimal(now).minus(before);
  // The last is not grouped, as `8,264` could be typed back as a decimal.
  const notes = [
    before &&
      t('selfService.lastReadingWas', {
        reading: before.replace('.', t('common.decimalMark')),
        day: last!.day,
      }),
    used &&
      !used.isNegative() &&
      t('selfService.youHaveUsed', { quantity: quantityText(used.toFixed(), meter.unit) }),
    used && used.isNegative() && t('selfService.newOneCannotBeLower'),
  ];
  return (
    <DecimalField
      name={`values.${name}`}
      label={REGISTERS[name]}
      unit={meter.unit}
      size="md"
      description={notes.filter(Boolean).join(' ')}
      data-autofocus={name === 'night' ? undefined : true}
      required
    />
  );
}

type Sent = Omit<Body<'POST /me/readings'>, 'meteringPointEic'>;

function Doubt({ eic }: { eic: string }) {
  const isFarOff = useIsFarOff(({ day, values }: Sent) =>
    call('POST /me/readings/dry-run', { body: { meteringPointEic: eic, day, values } }),
  );
  return isFarOff && <Alert color="yellow">{t('selfService.readingIsFarOff')}</Alert>;
}

async function send(eic: string, { day, values }: Sent) {
  await call('POST /me/readings', { body: { meteringPointEic: eic, day, values } });
  const { items } = await call('GET /me/readings');
  const waits = items.some((one) => one.eic === eic && one.waiting?.some((held) => held.day === day));
  tellDone(waits ? t('selfService.weWillCheckReading') : t('selfService.weHaveYourReading'));
}

/** With `corrected`, it takes the place of that waiting reading. */
export function SendReading({
  meter,
  button,
  corrected,
}: {
  meter: OwnMeter;
  button?: ButtonProps;
  corrected?: Sent;
}) {
  const { today } = useSession();
  const { eic, due, registers } = meter;
  const sendableDays = corrected ? [corrected.day] : meter.sendableDays;
  const dayName = (day: string) => (day === today ? t('selfService.today', { day }) : dayText(day));
  // Long after the day that it was owed for, what the meter shows is today's reading.
  const likely = due?.by && today <= due.by ? due.day : sendableDays[0];
  return (
    <FormDialog
      title={corrected ? t('selfService.correctReading') : t('selfService.sendReading')}
      lead={t('selfService.checkDigitsOnceSent')}
      button={{ variant: 'filled', ...button }}
      initial={corrected ? { ...corrected, hasTwo: !corrected.values.total } : { day: likely }}
      sendLabel={t('common.send')}
      send={(values: Sent) => send(eic, values)}
    >
      {(current) => (
        <>
          {!registers && <CheckField name="hasTwo" label={t('selfService.meterShowsDayNight')} />}
          {(registers === 'day-night' || current('hasTwo')
            ? (['day', 'night'] as const)
            : (['total'] as const)
          ).map((name) => (
            <RegisterField key={name} meter={meter} name={name} typed={current(`values.${name}`)} />
          ))}
          <ChoiceField
            name="day"
            label={t('selfService.asAtEndOf')}
            choices={Object.fromEntries(sendableDays.map((day) => [day, dayName(day)]))}
            required
          />
          <Doubt eic={eic} />
        </>
      )}
    </FormDialog>
  );
}

export function ReadingDue({ meter, place }: { meter: OwnMeter; place: string }) {
  const { today } = useSession();
  if (!meter.due) return null;
  const { by } = meter.due;
  return (
    <Section title={t('selfService.readingIsDue')} lead={place} actions={<SendReading meter={meter} />}>
      <Text size="sm">
        {by && today <= by && `${t('selfService.pleaseSendItBy', { by })} `}
        {t('selfService.estimateWithoutReading')}
      </Text>
    </Section>
  );
}

export function WaitingReadings({ meter, place }: { meter: OwnMeter; place?: string }) {
  return meter.waiting?.map((held) => (
    <Section
      key={held.day}
      title={t('selfService.readingIsBeingChecked', { day: held.day })}
      lead={place}
      actions={<SendReading meter={meter} corrected={held} />}
    >
      <Text size="sm">{t('selfService.youSentFarOff', { reading: registersText(held.values) })}</Text>
    </Section>
  ));
}
