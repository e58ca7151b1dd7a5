import { Box } from '@mantine/core';
import { call } from '../../api/client.ts';
import { recordAt } from '../../api/records.ts';
import { Form } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import type { Details } from './company-fields.tsx';
import { BillingFields, CompanyFields, detailsOf } from './company-fields.tsx';

export function Company({ sendLabel, onDone }: { sendLabel?: string; onDone?: () => void }) {
  return (
    <Section title={t('settings.companyDetails')} lead={t('settings.companyLead')}>
      <Box maw="44rem">
        <Form
          edits={recordAt('GET /')}
          initial={detailsOf}
          send={(body: Details, _, { over }) => call('PUT /details', { body, over })}
          sendLabel={sendLabel}
          done={t('common.detailsAreSaved')}
          onDone={onDone}
        >
          <CompanyFields />
          <BillingFields />
        </Form>
      </Box>
    </Section>
  );
}
