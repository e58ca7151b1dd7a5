import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { tellDone } from '../../../kit/actions.tsx';
import { CheckField, ChoiceField, DayField, TextField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { dayText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';
import { ENDINGS } from '../words.ts';
import type { DialogProps } from './dialog.ts';
import { BreachFields } from './letters.tsx';

export const GivenOnField = () => (
  <DayField name="givenOn" label={t('Teade saadud', 'Received on')} required />
);

function tellEnd({ lastDay }: { lastDay?: string }) {
  tellDone(
    lastDay
      ? t(`Lepingu viimane päev on ${dayText(lastDay)}`, `The contract's last day is ${dayText(lastDay)}`)
      : t('Leping ei jõustu', 'The contract will not start'),
  );
}

function useEnding({ modal }: DialogProps) {
  const initial = { givenOn: useSession().today, reason: 'notice' };
  return {
    ...modal,
    initial,
    sendLabel: t('Lõpeta leping', 'End the contract'),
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
      lead={t(
        'Klient saab lõpu kohta teate. Kui asemele tuleb uus klient, valige hoopis „Kolimine“.',
        'The customer is told of the end. If someone else takes over, choose “Move” instead.',
      )}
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
            label={t('Alus', 'Ground')}
            choices={{ notice, agreement, operator, ...noHeir }}
            required
          />
          <div className="fields">
            <GivenOnField />
            <DayField
              name="lastDay"
              label={t('Viimane päev', 'Last day')}
              required={current('reason') === 'agreement'}
              description={
                current('reason') === 'agreement'
                  ? undefined
                  : t('Tühjana etteteatamistähtaja järgi', 'If blank, by the notice period')
              }
            />
          </div>
          {current('reason') === 'operator' && hasBreaches && (
            <>
              <CheckField
                name="isForBreach"
                label={t('Rikkumise tõttu, mille saab kõrvaldada', 'For a breach, which can be mended')}
              />
              {Boolean(current('isForBreach')) && <BreachFields under="breach." />}
            </>
          )}
          <TextField name="note" label={t('Märkus', 'Note')} />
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

export const NonRenewal = endingBy(
  'POST /contracts/{id}/non-renewal',
  t(
    'Leping lõpeb esimese tähtajaga, milleks teade jõudis õigel ajal.',
    'The contract ends with the first term for which the notice came in time.',
  ),
);

export const Withdrawal = endingBy(
  'POST /contracts/{id}/withdrawal',
  t(
    'Leping lõpeb teate saamise päeval. Kasutatud päevade eest tuleb tasuda.',
    'The contract ends on the day of the notice. The days that it has run are paid for.',
  ),
);

export function TakeBack({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t(
        'Leping jätkub nagu enne, kui mõõtepunktis pole neil päevil teist lepingut.',
        'The contract goes on as before, if no other contract holds those days at the point.',
      )}
      send={() => call('DELETE /contracts/{id}/termination', { params: { id } })}
      sendLabel={t('Võta tagasi', 'Take it back')}
      done={t('Leping jätkub', 'The contract goes on')}
    />
  );
}
