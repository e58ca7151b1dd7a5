import type { Body } from '../../../api/client.ts';
import { CheckField, DayField, DecimalField, NumberField } from '../../../kit/form/fields.tsx';
import { t } from '../../../words/language.ts';

export type ContractBody = Body<'PUT /contracts/{id}'>;

/** What few contracts have. */
export function TermsFields({ isGas }: { isGas: boolean }) {
  return (
    <>
      <div className="fields">
        <DayField name="signedOn" label={t('customers.signedOn')} />
        <DayField name="lastDay" label={t('common.lastDay')} />
      </div>
      <div className="fields">
        <DayField name="fixedTerm.lastDay" label={t('customers.renewingTermEndsOn')} />
        <NumberField
          name="fixedTerm.renewsForMonths"
          label={t('customers.itRenewsFor')}
          unit={t('customers.months')}
        />
      </div>
      {!isGas && (
        <div className="fields">
          <DecimalField name="exportKw" label={t('customers.allowedExport')} unit="kW" />
          <DayField name="temporaryUntil" label={t('customers.temporaryUntil')} />
        </div>
      )}
      <DecimalField
        name="lateInterestPercentPerDay"
        label={t('customers.agreedDailyInterest')}
        placeholder={t('customers.byStandardTerms')}
        unit="%"
      />
      <CheckField name="distance" label={t('customers.madeDistanceOffPremises')} />
      <CheckField name="heatedHome" label={t('customers.permanentHomeNeedsSupply')} />
    </>
  );
}
