import { Page } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import { OutageForm } from './form/outage-form.tsx';

export default function RecordPage() {
  return (
    <Page title={t('outages.newOutage')} back={{ to: '/outages', label: t('common.outages') }}>
      <OutageForm />
    </Page>
  );
}
