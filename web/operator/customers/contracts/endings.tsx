import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { tellDone } from '../../../kit/actions.tsx';
import { CheckField, ChoiceField, DayField, TextField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';
import { ENDINGS } from '../words.ts';
import type { DialogProps } from './dialog.ts';
import { BreachFields } from './letters.tsx';

export const GivenOnField = () => <DayField name="givenOn" label={t('customers.receivedOn')} required />;

function tellEnd({ lastDay }: { lastDay?: string }) {
  tellDone(lastDay ? t('customers.contractLastDayIs', { lastDay }) : t('customers.contractWillNotStart'));
}

function useEnding({ modal }: DialogProps) {
  const initial = { givenOn: useSession().today, reason: 'notice' };
  return {
    ...modal,
    initial,
    sendLabel: t('common.endContract'),
    isDangerous: true,
    onDone: tellEnd,
  };
}

export function Notice(props: DialogProps) {
  const { notice, agreement, operator } = ENDINGS;
  const noHeir = props.standing.endWithoutHeirFrom && { 'no-heir': ENDINGS['no-heir'] };
  const hasBreaches = useTerms().breachGrounds.length > 0;
  return (
    <FormModal
      {...useEnding(props)}
      lead={t('customers.customerIsToldOfEnd')}
      send={({
        isForBreach: _,
        ...body
      }: Body<'POST /contracts/{id}/termination'> & { isForBreach?: boolean }) =>
        call('POST /contracts/{id}/termination', { params: { id: props.contract.id }, body })
      }
    >
      {(current) => (
        <>
          <ChoiceField
            name="reason"
            label={t('common.ground')}
            choices={{ notice, agreement, operator, ...noHeir }}
            required
          />
          <div className="fields">
            <GivenOnField />
            <DayField
              name="lastDay"
              label={t('common.lastDay')}
              required={current('reason') === 'agreement'}
              description={
                current('reason') === 'agreement' ? undefined : t('customers.ifBlankByNoticePeriod')
              }
            />
          </div>
          {current('reason') === 'operator' && hasBreaches && (
            <>
              <CheckField name="isForBreach" label={t('customers.forMendableBreach')} />
              {Boolean(current('isForBreach')) && <BreachFields under="breach." />}
            </>
          )}
          <TextField name="note" label={t('common.note')} />
        </>
      )}
    </FormModal>
  );
}

function endingBy(
  operation: 'POST /contracts/{id}/non-renewal' | 'POST /contracts/{id}/withdrawal',
  lead: string,
) {
  return function Ending(props: DialogProps) {
    const send = (body: { givenOn: string }) => call(operation, { params: { id: props.contract.id }, body });
    return (
      <FormModal {...useEnding(props)} lead={lead} send={send}>
        <GivenOnField />
      </FormModal>
    );
  };
}

export const NonRenewal = endingBy('POST /contracts/{id}/non-renewal', t('customers.nonRenewalLead'));

export const Withdrawal = endingBy('POST /contracts/{id}/withdrawal', t('customers.withdrawalLead'));

export function TakeBack({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t('customers.takeBackLead')}
      send={() => call('DELETE /contracts/{id}/termination', { params: { id } })}
      sendLabel={t('common.takeItBack')}
      done={t('customers.contractGoesOn')}
    />
  );
}
