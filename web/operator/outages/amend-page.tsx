import { useParams } from 'react-router';
import { Page } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import { OutageForm } from './form/outage-form.tsx';

export default function AmendPage() {
  const { id = '' } = useParams();
  return (
    <Page
      title={t('outages.amendOutage')}
      lead={t('outages.reductionsWorkedOutAgain')}
      back={{ to: `/outages/${id}`, label: t('outages.outageWithId', { id }) }}
    >
      <OutageForm amends={id} />
    </Page>
  );
}
