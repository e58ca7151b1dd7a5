import { Box } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import { Form } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import type { Details } from './company-fields.tsx';
import { BillingFields, CompanyFields } from './company-fields.tsx';

export function Company({ sendLabel, onDone }: { sendLabel?: string; onDone?: () => void }) {
  return (
    <Section title={t('settings.companyDetails')} lead={t('settings.companyLead')}>
      <Loaded query={useGet('GET /', {})}>
        {(tenant) => (
          <Box maw="44rem">
            <Form
              initial={tenant}
              send={(details: Details) => call('PUT /details', { body: details })}
              sendLabel={sendLabel}
              done={t('common.detailsAreSaved')}
              onDone={onDone}
            >
              <CompanyFields />
              <BillingFields />
            </Form>
          </Box>
        )}
      </Loaded>
    </Section>
  );
}
