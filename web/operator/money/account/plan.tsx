import { Text } from '@mantine/core';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Opened } from '../../../api/records.ts';
import { ifAny, recordAt } from '../../../api/records.ts';
import type { Account } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { CheckField, ChoiceField, DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Facts, Section } from '../../../kit/page.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { inParts } from '../../../parts/account/sums.ts';
import { addDays, addMonths, daysOf } from '../../../words/days.ts';
import { dayText, eurosText, numberText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { parseDay } from '../../../words/parse.ts';

type Plan = Body<'PUT /customers/{id}/instalment-plan'>;
type Part = Plan['instalments'][number];

const MOST_PARTS = 24;
const COUNTS = Object.fromEntries(Array.from({ length: MOST_PARTS }, (_, at) => [at + 1, String(at + 1)]));

/** On the same day of each month, or on the last of a shorter one. */
function monthly(total: string, count: number, firstDay: string): Part[] {
  return inParts(total, count).map((amount, at) => {
    const month = addMonths(firstDay, at);
    const [dueOn] = [month + firstDay.slice(7), daysOf(month).lastDay].toSorted();
    return { dueOn: dueOn!, amount };
  });
}

const Schedule = ({ parts }: { parts: Part[] }) => (
  <Facts of={parts.map(({ dueOn, amount }, at) => [`${at + 1}) ${dayText(dueOn)}`, eurosText(amount)])} />
);

/** A field that is left blank keeps its equal part. */
const OwnParts = ({ parts }: { parts: Part[] }) =>
  parts.map(({ dueOn, amount }, at) => (
    <div className="fields" key={at}>
      <DayField
        name={`instalments.${at}.dueOn`}
        label={t('money.dueDayOfPart', { number: at + 1 })}
        placeholder={dayText(dueOn)}
      />
      <DecimalField
        name={`instalments.${at}.amount`}
        label={t('money.amountOfPart', { number: at + 1 })}
        unit="€"
        placeholder={numberText(amount, 2)}
      />
    </div>
  ));

type Values = Partial<Plan> & { count: string; firstDay: string };

export function NewPlan({ customerId: id, account }: { customerId: string; account: Account }) {
  const debt = account.plannable;
  const { today } = useSession();
  function agree(
    { count, firstDay, stopsInterest, instalments: own }: Values,
    _: string,
    { over }: Opened<unknown>,
  ) {
    const instalments = monthly(debt, Number(count), firstDay).map((part, at) => ({ ...part, ...own?.[at] }));
    return call('PUT /customers/{id}/instalment-plan', {
      params: { id },
      body: { instalments, stopsInterest },
      over,
    });
  }
  return (
    <FormDialog
      title={t('money.agreeInstalmentPlan')}
      lead={t('money.debtSplitIntoMonthly', { debt })}
      edits={ifAny(
        account.instalments[0],
        recordAt('GET /customers/{id}/instalment-plan', { params: { id } }),
      )}
      // The plan in force fills no field. Under this name it is shown if someone else changes it.
      initial={(plan) => ({
        count: '3',
        firstDay: addDays(today, 14),
        inForce: { instalments: plan?.instalments },
      })}
      send={agree}
      done={t('money.planIsInForce')}
    >
      {(current) => {
        const firstDay = parseDay(String(current('firstDay')));
        const parts = firstDay ? monthly(debt, Number(current('count')), firstDay) : [];
        return (
          <>
            <div className="fields">
              <ChoiceField name="count" label={t('money.parts')} choices={COUNTS} required />
              <DayField name="firstDay" label={t('money.firstDueDay')} required />
            </div>
            <CheckField name="stopsInterest" label={t('money.noLateInterestWhile')} />
            <CheckField name="hasOwnParts" label={t('money.changeSingleParts')} />
            {current('hasOwnParts') ? <OwnParts parts={parts} /> : <Schedule parts={parts} />}
          </>
        );
      }}
    </FormDialog>
  );
}

export function PlanInForce({ customerId: id, account }: { customerId: string; account: Account }) {
  if (account.instalments.length === 0) return null;
  const end = (
    <FormDialog
      button={IN_ROW}
      title={t('money.endPlan')}
      lead={t('money.endPlanLead')}
      send={() => call('DELETE /customers/{id}/instalment-plan', { params: { id } })}
      sendLabel={t('money.endPlan')}
      isDangerous
    />
  );
  return (
    <Section title={t('common.instalmentPlan')} actions={end}>
      <Schedule parts={account.instalments} />
      <Text size="xs" c="dimmed">
        {t('money.onlyPartMissedCounts')}
      </Text>
    </Section>
  );
}
