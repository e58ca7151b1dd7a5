import type { Answer, Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { tellDone } from '../../../kit/actions.tsx';
import { CheckField, DayField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { isPositive } from '../../../parts/account/sums.ts';
import { addMonths } from '../../../words/days.ts';
import { t } from '../../../words/language.ts';
import { MoreFields } from '../form-parts.tsx';
import type { DialogProps } from './dialog.ts';
import { GivenOnField } from './endings.tsx';
import { checkDays } from './handover-day.tsx';
import { PackageField, usePackageName } from './packages.tsx';
import { contractAt, correct } from './particulars.tsx';
import { TermsFields } from './terms-fields.tsx';

const CHANGE = 'POST /contracts/{id}/package-changes';

function tellChange({ firstDay, fee }: Answer<typeof CHANGE>) {
  tellDone(
    isPositive(fee)
      ? t('customers.newPackageStartsOn', { firstDay, fee })
      : t('customers.newPackageStartsFree', { firstDay }),
  );
}

export function ChangePackage({ contract: { id }, standing, point, modal }: DialogProps) {
  const { today } = useSession();
  const held = usePackageName()(standing.package);
  return (
    <FormModal
      {...modal}
      lead={t('customers.changePackageLead', { held })}
      initial={{ givenOn: today }}
      send={(body: Body<typeof CHANGE>) => call(CHANGE, { params: { id }, body })}
      sendLabel={modal.title}
      onDone={tellChange}
    >
      <PackageField eic={point.eic} usualDay={`${addMonths(today, 1)}-01`} />
      <MoreFields>
        <div className="fields">
          <GivenOnField />
          <DayField name="firstDay" label={t('customers.anotherFirstDay')} />
        </div>
        <CheckField name="forced" label={t('customers.operatorOwnDoingFree')} />
      </MoreFields>
    </FormModal>
  );
}

export function CorrectTerms({ contract, standing, point, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      size="lg"
      lead={t('customers.correctionHoldsFromContractStart')}
      edits={contractAt(contract)}
      send={async (values: Parameters<typeof correct>[0], id, opened) => {
        checkDays({ contract: opened.record, standing }, values);
        return correct(values, id, opened);
      }}
      done={t('customers.contractIsCorrected')}
    >
      <div className="fields">
        <DayField name="firstDay" label={t('common.firstDay')} required />
        <PackageField eic={point.eic} />
      </div>
      <TermsFields isGas={point.commodity === 'gas'} />
    </FormModal>
  );
}
