import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { ChoiceField, DayField, DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { choicesOf, useTerms } from '../../terms.ts';
import type { DialogProps } from './dialog.ts';

const SEND = t('customers.sendIt');
const SENT = t('customers.noticeIsMade');

/** `under` is the path of the breach in a larger body, with its dot. */
export function BreachFields({ under = '' }: { under?: string }) {
  return (
    <>
      <ChoiceField
        name={`${under}ground`}
        label={t('common.breach')}
        choices={choicesOf(useTerms().breachGrounds)}
        required
      />
      <TextField
        name={`${under}details`}
        label={t('customers.breachDetails')}
        description={t('customers.customerReadsThis')}
        maxLength={1000}
        required
      />
      <DayField
        name={`${under}mendBy`}
        label={t('customers.toBeMendedBy')}
        description={t('customers.ifBlankByLawNotice')}
      />
    </>
  );
}

export function WarnOfBreach({ contract, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t('customers.breachLead')}
      send={(body: Body<'PUT /breach-notices/{id}'>, id) =>
        call('PUT /breach-notices/{id}', { params: { id }, body: { ...body, contractId: contract.id } })
      }
      sendLabel={SEND}
      done={SENT}
      isDangerous
    >
      <BreachFields />
    </FormModal>
  );
}

export function Visit({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t('customers.visitLead')}
      send={(body: Body<'POST /contracts/{id}/visit-notices'>) =>
        call('POST /contracts/{id}/visit-notices', { params: { id }, body })
      }
      sendLabel={SEND}
      done={SENT}
    >
      <DayField name="day" label={t('customers.dayOfVisit')} required />
      <TextField name="purpose" label={t('customers.visitPurpose')} maxLength={500} required />
    </FormModal>
  );
}

export function ReadingWarning({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t('customers.readingWarningLead')}
      send={(body: { costEur: string }) =>
        call('POST /contracts/{id}/reading-warnings', { params: { id }, body })
      }
      sendLabel={SEND}
      done={SENT}
    >
      <DecimalField name="costEur" label={t('customers.deviceAndFittingWithoutVat')} unit="€" required />
    </FormModal>
  );
}
