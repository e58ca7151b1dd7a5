import { Alert, Box } from '@mantine/core';
import { useNavigate } from 'react-router';
import { call } from '../../api/client.ts';
import { MonthField } from '../../kit/form/fields.tsx';
import { Form } from '../../kit/form/form.tsx';
import { Section, To } from '../../kit/page.tsx';
import { Empty } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import type { Progress } from './progress.ts';
import { useFirstMonth } from './progress.ts';

const TITLE = t('setup.makeYourFirstDrafts');

export function DraftsStep({ done }: Pick<Progress, 'done'>) {
  const navigate = useNavigate();
  const month = useFirstMonth();
  if (done.drafts || !done.customers) {
    const [text, path, label] = done.drafts
      ? [t('setup.youAreSetUp'), '/month', t('setup.openMonth')]
      : [t('setup.draftsNeedCustomers'), '/setup?step=customers', t('setup.bringYourCustomersIn')];
    return (
      <Section title={TITLE}>
        <Empty action={<To path={path}>{label}</To>}>{text}</Empty>
      </Section>
    );
  }
  return (
    <Section title={TITLE} lead={t('setup.draftsLead')}>
      {!done.meters && <Alert color="yellow">{t('setup.noMeterFileImported')}</Alert>}
      <Box maw="26rem">
        <Form
          initial={{ month }}
          send={(body: { month: string }) => call('POST /billing-runs', { body })}
          sendLabel={t('common.makeDrafts')}
          onDone={(run) => void navigate(`/month?month=${run.month}`)}
        >
          <MonthField
            name="month"
            label={t('common.firstMonth')}
            description={t('setup.firstMonthHint')}
            required
          />
        </Form>
      </Box>
    </Section>
  );
}
