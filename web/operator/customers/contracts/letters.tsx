import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { ChoiceField, DayField, DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { choicesOf, useTerms } from '../../terms.ts';
import type { DialogProps } from './dialog.ts';

const SEND = t('Saada', 'Send it');
const SENT = t('Teade on koostatud', 'The notice is made');

/** `under` is the path of the breach in a larger body, with its dot. */
export function BreachFields({ under = '' }: { under?: string }) {
  return (
    <>
      <ChoiceField
        name={`${under}ground`}
        label={t('Rikkumine', 'The breach')}
        choices={choicesOf(useTerms().breachGrounds)}
        required
      />
      <TextField
        name={`${under}details`}
        label={t('Mis leiti ja mida tuleb teha', 'What was found, and what must be done')}
        description={t('Klient loeb seda.', 'The customer reads this.')}
        maxLength={1000}
        required
      />
      <DayField
        name={`${under}mendBy`}
        label={t('Kõrvaldada hiljemalt', 'To be mended by')}
        description={t('Tühjana seaduse tähtaja järgi', "If blank, by the law's notice")}
      />
    </>
  );
}

export function WarnOfBreach({ contract, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t(
        'Klient saab teate rikkumise, kõrvaldamise tähtaja ja varaseima katkestuspäevaga. Edasi leiate selle katkestamiste alt.',
        'The customer is told the breach, the time to mend it and the earliest day of a cut. It is then listed under disconnections.',
      )}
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
      lead={t(
        'Klient saab teada ka ligipääsu andmise tähtaja.',
        'The customer is also told by when they must give access.',
      )}
      send={(body: Body<'POST /contracts/{id}/visit-notices'>) =>
        call('POST /contracts/{id}/visit-notices', { params: { id }, body })
      }
      sendLabel={SEND}
      done={SENT}
    >
      <DayField name="day" label={t('Külastuse päev', 'Day of the visit')} required />
      <TextField
        name="purpose"
        label={t('Mida ja mis kell tehakse', 'What is done, and at what time')}
        maxLength={500}
        required
      />
    </FormModal>
  );
}

export function ReadingWarning({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t(
        'Kui näit hilineb ka pärast hoiatust, võib kliendi kulul paigaldada kauglugemisseadme.',
        "If a reading is late after the warning too, a remote meter may be fitted at the customer's cost.",
      )}
      send={(body: { costEur: string }) =>
        call('POST /contracts/{id}/reading-warnings', { params: { id }, body })
      }
      sendLabel={SEND}
      done={SENT}
    >
      <DecimalField
        name="costEur"
        label={t('Seade ja paigaldus käibemaksuta', 'Device and fitting, without VAT')}
        unit="€"
        required
      />
    </FormModal>
  );
}
