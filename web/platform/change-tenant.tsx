import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { call } from '../api/client.ts';
import { useGet } from '../api/queries.ts';
import { CheckField } from '../kit/form/fields.tsx';
import { FormModal } from '../kit/form/form.tsx';
import { Loaded } from '../kit/states.tsx';
import type { Details } from '../operator/settings/company-fields.tsx';
import { BillingFields, CompanyFields } from '../operator/settings/company-fields.tsx';
import { t } from '../words/language.ts';
import type { Acting } from './admin.tsx';

export function ChangeTenant({ as, name }: { as: Acting; name: string }) {
  const [opened, { open, close }] = useDisclosure();
  const tenant = useGet('GET /', { as }, { enabled: opened });
  return (
    <>
      <Button variant="default" size="xs" onClick={open}>
        {t('common.change')}
      </Button>
      <FormModal
        opened={opened}
        onClose={close}
        title={name}
        size="lg"
        initial={tenant.data}
        send={({ company, iban, autoBilling }: Details) =>
          call('PUT /details', { body: { company, iban, autoBilling }, as })
        }
        done={t('common.detailsAreSaved')}
      >
        {(current) => (
          <Loaded query={tenant}>
            {({ company }) => (
              <>
                <BillingFields />
                {!company && <CheckField name="addsCompany" label={t('platform.enterCompanyDetailsToo')} />}
                {(company ?? current('addsCompany')) ? <CompanyFields /> : null}
              </>
            )}
          </Loaded>
        )}
      </FormModal>
    </>
  );
}
