import { call } from '../api/client.ts';
import { recordAt } from '../api/records.ts';
import { CheckField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import type { Details } from '../operator/settings/company-fields.tsx';
import { BillingFields, CompanyFields, detailsOf } from '../operator/settings/company-fields.tsx';
import { t } from '../words/language.ts';
import type { Acting } from './admin.tsx';

export function ChangeTenant({ as, name }: { as: Acting; name: string }) {
  return (
    <FormDialog
      label={t('common.change')}
      button={{ size: 'xs' }}
      title={name}
      size="lg"
      edits={recordAt('GET /', { as })}
      initial={detailsOf}
      send={(values: Details, _, { over }) => call('PUT /details', { body: detailsOf(values), as, over })}
      done={t('common.detailsAreSaved')}
    >
      {(current, { company }) => (
        <>
          <BillingFields />
          {!company && <CheckField name="addsCompany" label={t('platform.enterCompanyDetailsToo')} />}
          {(company ?? current('addsCompany')) ? <CompanyFields /> : null}
        </>
      )}
    </FormDialog>
  );
}
