import { call, invalidField } from '../../../api/client.ts';
import { DayField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import type { About, DialogProps } from './dialog.ts';
import type { ContractBody } from './terms-fields.tsx';

function HandoverDay({ id, firstDay, point, modal }: DialogProps & { id?: string; firstDay?: string }) {
  const lead = t('customers.handoverDayLead');
  return (
    <FormModal
      {...modal}
      lead={point.metering === 'register' ? `${lead} ${t('customers.enterReadingOfMove')}` : lead}
      initial={{ firstDay }}
      send={(body: { firstDay: string }) =>
        call('POST /contracts/{id}/handover-day', { params: { id: id! }, body })
      }
      done={t('customers.bothContractsAreChanged')}
    >
      <DayField name="firstDay" label={t('customers.newContractFirstDay')} required />
    </FormModal>
  );
}

export const MoveInDay = (props: DialogProps) => (
  <HandoverDay {...props} id={props.standing.takesOverFrom} firstDay={props.contract.firstDay} />
);

export const MoveOutDay = (props: DialogProps) => (
  <HandoverDay {...props} id={props.contract.id} firstDay={props.standing.passesOn} />
);

/** A correction of one contract cannot move a day that two share, nor put off an ending. */
export function checkDays(
  { contract, standing }: Omit<About, 'point'>,
  { firstDay, lastDay }: Partial<ContractBody>,
) {
  if (standing.takesOverFrom && firstDay !== contract.firstDay)
    throw invalidField(
      'firstDay',
      t('customers.useActionForDay', { action: t('customers.changeMoveInDay') }),
    );
  const end = contract.ending?.lastDay;
  if (!end || (lastDay && lastDay <= end)) return;
  const action = standing.passesOn ? t('customers.changeMoveOutDay') : t('customers.takeBackEnding');
  throw invalidField('lastDay', t('customers.useActionForDay', { action }));
}
